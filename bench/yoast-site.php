<?php
// Sets Yoast SEO up as many sites have it, and builds its index.
WPSEO_Options::set( 'stripcategorybase', true );
WPSEO_Options::set( 'noindex-tax-post_tag', true );
add_filter( 'Yoast\WP\SEO\should_index_indexables', '__return_true' );
foreach ( array( 'Post', 'Term', 'Post_Type_Archive', 'General' ) as $kind ) {
	$action = YoastSEO()->classes->get( "Yoast\\WP\\SEO\\Actions\\Indexing\\Indexable_{$kind}_Indexation_Action" );
	for ( $round = 0; $round < 20 && $action->index(); $round++ );
}
update_option( 'rewrite_rules', '' );
