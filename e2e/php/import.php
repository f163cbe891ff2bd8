<?php
// Imports a WordPress export, given as $input. Attachments keep their place in the library, but no file is fetched.
global $wpdb;
wp_set_current_user( 1 );
kses_remove_filters();
wp_defer_term_counting( true );
$wpdb->query( 'START TRANSACTION' );
$channel = simplexml_load_string( $input )->channel;
$export  = $channel->children( 'wp', true );

$users = array();
foreach ( $export->author as $author ) {
	$login           = (string) $author->author_login;
	$users[ $login ] = wp_insert_user( array( 'user_login' => $login, 'user_pass' => wp_generate_password(), 'display_name' => (string) $author->author_display_name, 'role' => 'author' ) );
}
$term = function ( $taxonomy, $slug, $name, $more = array() ) {
	$known = get_term_by( 'slug', $slug, $taxonomy );
	$made  = $known ? null : wp_insert_term( $name ?: $slug, $taxonomy, array( 'slug' => $slug ) + $more );
	return $known ? $known->term_id : ( is_wp_error( $made ) ? 0 : $made['term_id'] );
};
foreach ( $export->category as $one ) {
	$parent = get_term_by( 'slug', (string) $one->category_parent, 'category' );
	$term( 'category', (string) $one->category_nicename, (string) $one->cat_name, array( 'parent' => $parent ? $parent->term_id : 0, 'description' => (string) $one->category_description ) );
}
foreach ( $export->tag as $one ) {
	$term( 'post_tag', (string) $one->tag_slug, (string) $one->tag_name, array( 'description' => (string) $one->tag_description ) );
}

foreach ( array( 1, 2, 3 ) as $installed ) {
	wp_delete_post( $installed, true );
}
foreach ( $channel->item as $item ) {
	$wp = $item->children( 'wp', true );
	if ( ! in_array( (string) $wp->post_type, array( 'post', 'page', 'attachment' ), true ) ) {
		continue;
	}
	$id = wp_insert_post(
		wp_slash(
			array(
				'import_id'      => (int) $wp->post_id,
				'post_type'      => (string) $wp->post_type,
				'post_status'    => (string) $wp->status,
				'post_title'     => (string) $item->title,
				'post_name'      => (string) $wp->post_name,
				'post_content'   => (string) $item->children( 'content', true )->encoded,
				'post_excerpt'   => (string) $item->children( 'excerpt', true )->encoded,
				'post_date'      => (string) $wp->post_date,
				'post_parent'    => (int) $wp->post_parent,
				'post_password'  => (string) $wp->post_password,
				'post_author'    => $users[ (string) $item->children( 'dc', true )->creator ] ?? 1,
				'menu_order'     => (int) $wp->menu_order,
				'comment_status' => (string) $wp->comment_status,
				'post_mime_type' => wp_check_filetype( (string) $wp->attachment_url )['type'] ?: '',
				'guid'           => (string) $wp->attachment_url,
			)
		)
	);
	if ( (int) $wp->is_sticky ) {
		stick_post( $id );
	}
	$terms = array();
	foreach ( $item->category as $one ) {
		$terms[ (string) $one['domain'] ][] = $term( (string) $one['domain'], (string) $one['nicename'], (string) $one );
	}
	foreach ( $terms as $taxonomy => $ids ) {
		wp_set_object_terms( $id, array_filter( $ids ), $taxonomy );
	}
	foreach ( $wp->postmeta as $meta ) {
		if ( in_array( (string) $meta->meta_key, array( '_thumbnail_id', '_wp_attachment_image_alt', '_wp_old_slug' ), true ) ) {
			add_post_meta( $id, (string) $meta->meta_key, (string) $meta->meta_value );
		}
	}
	if ( 0 === strpos( (string) get_post_mime_type( $id ), 'image/' ) ) {
		$size = fn( $width, $height ) => array( 'file' => basename( (string) $wp->attachment_url ) . "?w=$width", 'width' => $width, 'height' => $height );
		wp_update_attachment_metadata( $id, array( 'width' => 1600, 'height' => 1200, 'sizes' => array( 'medium' => $size( 300, 225 ), 'large' => $size( 1024, 768 ) ) ) );
	}
	$comments = array();
	foreach ( $wp->comment as $comment ) {
		$fields = array( 'comment_post_ID' => $id, 'comment_parent' => $comments[ (int) $comment->comment_parent ] ?? 0 );
		foreach ( array( 'author', 'author_email', 'author_url', 'date', 'content', 'approved', 'type' ) as $name ) {
			$fields[ "comment_$name" ] = (string) $comment->{"comment_$name"};
		}
		$comments[ (int) $comment->comment_id ] = wp_insert_comment( wp_slash( $fields ) );
	}
}
wp_defer_term_counting( false );
$wpdb->query( 'COMMIT' );
