<?php
// Posts from one number up to another, ten a day. They go straight into the table, because `wp_insert_post` would take minutes.
global $wpdb;
$wpdb->query( 'START TRANSACTION' );
for ( $n = $input[0]; $n < $input[1]; $n++ ) {
	$wpdb->insert(
		$wpdb->posts,
		array( 'post_author' => 1, 'post_status' => 'publish', 'post_title' => "Post $n", 'post_name' => "post-$n", 'post_content' => str_repeat( "<p>A line of post $n.</p>", 60 ) )
		+ array_fill_keys( array( 'post_date', 'post_date_gmt', 'post_modified', 'post_modified_gmt' ), gmdate( 'Y-m-d H:i:s', 900000000 + 8640 * $n ) )
		+ array_fill_keys( array( 'post_excerpt', 'to_ping', 'pinged', 'post_content_filtered' ), '' )
	);
	$wpdb->insert( $wpdb->term_relationships, array( 'object_id' => $wpdb->insert_id, 'term_taxonomy_id' => 1 ) );
}
$wpdb->query( 'COMMIT' );
wp_update_term_count_now( array( 1 ), 'category' );
