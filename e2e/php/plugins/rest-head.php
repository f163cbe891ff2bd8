<?php
// Behaves as Yoast does: the same tags are in the page's head and in the REST API.
$head = fn( $id ) => '<title>' . get_the_title( $id ) . ' | SEO</title><link rel="canonical" href="' . get_permalink( $id ) . '" /><meta property="og:type" content="article" />';
remove_action( 'wp_head', 'rel_canonical' );
add_filter( 'wp_robots', fn( $rules ) => $rules + array( 'follow' => true ), 99 );
add_action(
	'wp_head',
	function () use ( $head ) {
		if ( is_singular() ) {
			remove_action( 'wp_head', '_block_template_render_title_tag', 1 );
			echo $head( get_the_ID() );
		}
	},
	0
);
add_action(
	'rest_api_init',
	function () use ( $head ) {
		register_rest_route( 'yoast/v1', '/x', array( 'callback' => '__return_null', 'permission_callback' => '__return_true' ) );
		register_rest_field( array( 'post', 'page' ), 'yoast_head', array( 'get_callback' => fn( $post ) => $head( $post['id'] ) . '<meta name="robots" content="follow, max-image-preview:large" />' ) );
	}
);
