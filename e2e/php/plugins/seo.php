<?php
// Behaves as Rank Math and Yoast do: the whole head is its own, and the REST API knows nothing of it.
remove_action( 'wp_head', 'rel_canonical' );
add_filter( 'document_title_separator', fn() => '|' );
add_filter( 'pre_get_document_title', fn( $title ) => is_single( 'note-1' ) ? 'A written title &amp; more' : $title );
add_filter( 'wp_robots', fn( $rules ) => is_single( 'note-2' ) || is_date() ? array( 'noindex' => true, 'follow' => true ) : $rules );
add_action( 'template_redirect', fn() => is_search() && header( 'X-Robots-Tag: noindex, follow' ) );
add_action(
	'wp_head',
	function () {
		$url = is_singular() ? get_permalink() : get_pagenum_link( max( 1, get_query_var( 'paged' ) ) );
		if ( ! is_single( 'note-2' ) ) {
			echo '<link rel="canonical" href="', esc_url( is_single( 'note-4' ) ? 'https://example.org/first' : $url ), '" />';
		}
		if ( is_paged() ) {
			echo '<link rel="prev" href="', esc_url( get_previous_posts_page_link() ), '" />';
		}
		echo '<meta property="og:url" content="', esc_url( $url ), '" /><meta property="og:image" content="', esc_url( content_url( 'card.png' ) ), '" />';
		echo '<script type="application/ld+json">', wp_json_encode( array( '@type' => 'WebPage', '@id' => "$url#page", 'name' => wp_get_document_title() . '</script>' ) ), '</script>';
	},
	1
);
