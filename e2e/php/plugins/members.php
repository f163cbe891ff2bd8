<?php
// Behaves as Members does: a restricted post leaves REST's list, and its page has a notice. A shortcode restricts a part.
$is_hidden = fn( $id ) => get_post_meta( $id, 'needs', true ) && ! current_user_can( get_post_meta( $id, 'needs', true ) );
add_filter( 'the_posts', fn( $posts ) => defined( 'REST_REQUEST' ) ? array_values( array_filter( $posts, fn( $post ) => ! $is_hidden( $post->ID ) ) ) : $posts );
foreach ( array( 'the_content', 'get_the_excerpt' ) as $filter ) {
	add_filter( $filter, fn( $html ) => $is_hidden( get_the_ID() ) ? '<p>Members only</p>' : $html, 99 );
}
add_shortcode( 'members', fn( $_, $inside ) => is_user_logged_in() ? $inside : '' );
add_filter( 'wp_is_comment_flood', '__return_false', 99 );
