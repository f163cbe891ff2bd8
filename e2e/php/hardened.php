<?php
// What security and translation plugins, and firewalls, do to a site.
if ( 'HEAD' === $_SERVER['REQUEST_METHOD'] ) {
	http_response_code( 405 );
	exit;
}
remove_action( 'template_redirect', 'rest_output_link_header', 11 );
add_action(
	'init',
	function () {
		global $wp_rewrite;
		$wp_rewrite->author_base     = 'autor';
		$wp_rewrite->search_base     = 'suche';
		$wp_rewrite->pagination_base = 'seite';
	},
	0
);
