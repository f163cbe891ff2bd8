<?php
// Behaves as WooCommerce does: its lists have their own order and size, and leave some products out.
add_action(
	'init',
	function () {
		register_post_type( 'ware', array( 'public' => true, 'show_in_rest' => true, 'has_archive' => 'shop' ) );
		register_taxonomy( 'shelf', 'ware', array( 'public' => true, 'show_in_rest' => true, 'hierarchical' => true ) );
	}
);
add_action(
	'pre_get_posts',
	function ( $query ) {
		if ( $query->is_main_query() && ( $query->is_post_type_archive( 'ware' ) || $query->is_tax( 'shelf' ) ) ) {
			$query->set( 'posts_per_page', 16 );
			$query->set( 'orderby', 'title' );
			$query->set( 'order', 'ASC' );
			$query->set( 'meta_query', array( array( 'key' => 'hidden', 'compare' => 'NOT EXISTS' ) ) );
		}
	}
);
add_action( 'rest_api_init', fn() => register_rest_route( 'wares/v1', '/stock', array( 'callback' => '__return_true', 'permission_callback' => '__return_true' ) ) );
add_action( 'wp_footer', fn() => is_singular( 'ware' ) && print '<script type="application/ld+json">{"@type":"Product"}</script>' );
