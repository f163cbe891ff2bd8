<?php
// One change of the kind `$input['kind']`, to things that `$input['seed']` picks.
mt_srand( $input['seed'] );
wp_set_current_user( 1 );
$pick  = fn( $list ) => array_values( $list )[ mt_rand( 0, count( $list ) - 1 ) ];
$word  = 'w' . mt_rand();
$post  = $pick( get_posts( array( 'numberposts' => -1, 'orderby' => 'ID' ) ) );
$page  = $pick( get_pages() );
$term  = $pick( get_terms( array( 'taxonomy' => 'category', 'hide_empty' => false ) ) );
$user  = $pick( get_users() );
$alter = fn( $one, $fields ) => wp_update_post( array( 'ID' => $one->ID ) + $fields );
$date  = gmdate( 'Y-m-d H:i:s', strtotime( $post->post_date ) + mt_rand( 1, 9999999 ) );
$kinds = array(
	'text'       => fn() => $alter( $post, array( 'post_content' => $word ) ),
	'title'      => fn() => $alter( $post, array( 'post_title' => $word ) ),
	'slug'       => fn() => $alter( $post, array( 'post_name' => $word ) ),
	'date'       => fn() => $alter( $post, array( 'post_date' => $date, 'post_date_gmt' => $date ) ),
	'terms'      => fn() => $alter( $post, array( 'post_category' => array( $term->term_id ), 'tags_input' => array( $word ) ) ),
	'author'     => fn() => $alter( $post, array( 'post_author' => $user->ID ) ),
	'stickiness' => fn() => array( is_sticky( $post->ID ) ? unstick_post( $post->ID ) : stick_post( $post->ID ), $alter( $post, array() ) ),
	'new'        => fn() => wp_insert_post( array( 'post_title' => $word, 'post_status' => 'publish', 'post_date' => $date, 'post_category' => array( $term->term_id ) ) ),
	'withdrawal' => fn() => $alter( $post, array( 'post_status' => $pick( array( 'draft', 'private' ) ) ) ),
	'deletion'   => fn() => wp_delete_post( $post->ID, true ),
	'comment'    => fn() => wp_insert_comment( array( 'comment_post_ID' => $post->ID, 'comment_content' => $word, 'comment_approved' => 1 ) ),
	'page'       => fn() => $alter( $page, array( 'post_title' => $word, 'post_name' => $word ) ),
	'schedule'   => function () use ( $word ) {
		global $wpdb;
		// It was saved long ago, and its time has come. Going live does not count as a modification.
		$id  = wp_insert_post( array( 'post_title' => $word, 'post_status' => 'future', 'post_date' => '2099-01-01 00:00:00' ) );
		$now = gmdate( 'Y-m-d H:i:s' );
		$wpdb->update( $wpdb->posts, array( 'post_date' => $now, 'post_date_gmt' => $now, 'post_modified' => '2001-01-01 00:00:00', 'post_modified_gmt' => '2001-01-01 00:00:00' ), array( 'ID' => $id ) );
		clean_post_cache( $id );
		check_and_publish_future_post( $id );
	},
	'term name'  => fn() => wp_update_term( $term->term_id, 'category', array( 'name' => $word, 'slug' => $word ) ),
	'user name'  => fn() => wp_update_user( array( 'ID' => $post->post_author, 'display_name' => $word ) ),
	'site title' => fn() => update_option( 'blogname', $word ),
	'menu'       => function () use ( $word, $post ) {
		$menu = wp_get_nav_menu_object( 'Top' )->term_id ?? wp_create_nav_menu( 'Top' );
		wp_update_nav_menu_item( $menu, 0, array( 'menu-item-title' => $word, 'menu-item-url' => get_permalink( $post ), 'menu-item-status' => 'publish' ) );
		set_theme_mod( 'nav_menu_locations', array( 'primary' => $menu ) );
	},
);
$kinds[ $input['kind'] ]();
