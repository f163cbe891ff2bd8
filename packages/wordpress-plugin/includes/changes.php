<?php
/** Notes what a request changes of all that visitors see. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

/** Options that change what links mean or how content looks, after which the server looks at the whole site again. */
const LAYOUT_OPTIONS = '/^(home|siteurl|permalink_structure|category_base|tag_base|show_on_front|page_on_front|page_for_posts|posts_per_page|WPLANG|active_plugins|stylesheet|blog_public|theme_mods_.*)$/';
const SHOWN_OPTIONS  = '/^(blogname|blogdescription|site_icon|site_logo|timezone_string|gmt_offset|posts_per_rss|rss_use_excerpt|wpseo_(titles|social))$/';
const DESIGN_TYPES   = array( 'wp_global_styles', 'wp_navigation', 'wp_template', 'wp_template_part', 'wp_font_family', 'wp_font_face', 'custom_css' );

class Changes {
	/** `content` or `settings`, once a change has no narrower name. */
	public static string $scope = '';
	/** By id, each post's place before its first change. Null if it was not public. */
	public static array $posts = array();
	/** The ids of posts that visitors may read no more, or not at their link, or not with all their comments. */
	public static array $withdrawn = array();
	/** Whether a plugin has changed an option or a table of its own. */
	public static bool $has_unnamed = false;
	/** The other changes, as the server reads them. */
	public static array $others = array();
}

function note_everything( string $scope = 'content' ): void {
	Changes::$scope = 'settings' === Changes::$scope ? 'settings' : $scope;
	purge_later();
}

function note( array $change ): void {
	Changes::$others[ wp_json_encode( $change ) ] = $change;
	purge_later();
}

/** All by which lists choose, order or name a post. Null if visitors do not see it. */
function place_of( int $id ): ?array {
	$post = get_post( $id );
	if ( ! $post || ( 'publish' !== $post->post_status && 'attachment' !== $post->post_type ) ) {
		return null;
	}
	$terms = wp_get_object_terms( $id, get_object_taxonomies( $post ), array( 'orderby' => 'term_id' ) );
	$lines = array_map( fn( $term ) => array_merge( array( $term->term_id ), get_ancestors( $term->term_id, $term->taxonomy, 'taxonomy' ) ), is_array( $terms ) ? $terms : array() );
	return array(
		'type'   => $post->post_type,
		'slug'   => $post->post_name,
		'author' => (int) $post->post_author,
		'terms'  => array_merge( array(), ...$lines ),
		'parent' => $post->post_parent,
		'others' => array( $post->post_title, $post->post_date, $post->menu_order, is_sticky( $id ) ),
	);
}

/** Called before a post changes. With `$was_hidden`, it has just become public, or its place before is lost. */
function note_post( $id, bool $was_hidden = false ): void {
	$id   = (int) $id;
	$type = get_post_type( $id );
	if ( $type && ! array_key_exists( $id, Changes::$posts ) && ! in_array( $type, array( 'revision', 'oembed_cache', 'customize_changeset' ), true ) ) {
		Changes::$posts[ $id ] = $was_hidden ? null : place_of( $id );
		purge_later();
	}
}

function note_post_as_it_ended( int $id, ?array $before ): void {
	$after  = place_of( $id );
	$places = array_filter( array( $before, $after ) );
	$type   = reset( $places )['type'] ?? null;
	if ( ! $type ) {
		return;
	}
	if ( 'nav_menu_item' === $type ) {
		note( array( 'menus' => true ) );
	} elseif ( in_array( $type, DESIGN_TYPES, true ) ) {
		note_everything( 'settings' );
	} elseif ( 'wp_block' === $type || ! rest_get_route_for_post_type_items( $type ) || ( $before && $after && $before['type'] !== $after['type'] ) ) {
		// A pattern, a form or a page builder's part may be inside any post.
		note_everything();
	} elseif ( $before === $after ) {
		note( array( 'post' => $id, 'type' => $type ) );
	} else {
		note_move( $id, $type, $before, $after );
	}
}

function note_move( int $id, string $type, ?array $before, ?array $after ): void {
	$places  = array_filter( array( $before, $after ) );
	$all     = fn( string $part ) => array_values( array_unique( array_filter( array_merge( ...array_map( fn( $place ) => (array) $place[ $part ], $places ) ) ) ) );
	$is_same = $before && $after && $before['slug'] === $after['slug'] && $before['parent'] === $after['parent'];
	// The links of a page's children, and of a post's files, follow its own.
	if ( $before && ! $is_same && is_post_type_hierarchical( $type ) && ( ! $after || get_children( array( 'post_parent' => $id, 'post_type' => $type, 'numberposts' => 1 ) ) ) ) {
		note_everything();
	}
	note( array( 'post' => $id, 'type' => $type, 'moved' => array( 'terms' => $all( 'terms' ), 'authors' => $all( 'author' ), 'slugs' => $all( 'slug' ) ) ) );
	// The REST API shows only people who have published.
	if ( $before && $before['author'] && ! count_user_posts( $before['author'], $type, true ) ) {
		note( array( 'user' => $before['author'] ) );
	}
	if ( is_in_menu( $id, 'post_type' ) ) {
		note( array( 'menus' => true ) );
	}
}

function note_option( $name, $before = null, $after = null ): void {
	if ( 'sticky_posts' === $name ) {
		foreach ( array_merge( array_diff( (array) $before, (array) $after ), array_diff( (array) $after, (array) $before ) ) as $id ) {
			note_post( $id, true );
		}
	} elseif ( preg_match( LAYOUT_OPTIONS, $name ) ) {
		note_everything( 'settings' );
	} elseif ( preg_match( SHOWN_OPTIONS, $name ) ) {
		note_everything();
	} elseif ( is_editing() && ! is_bookkeeping( $name, $before, $after ) && ! preg_match( '/^_|^(cron|rewrite_rules|recently_.*|.*_children)$/', $name ) ) {
		note_unnamed();
	}
}

/** A new name shows where the term does. A new slug or parent changes links and lists all over the site. */
function note_term_edit( $data, $id, $taxonomy, $arguments ) {
	$term = get_term( $id, $taxonomy );
	if ( 'nav_menu' !== $taxonomy && ( $term->slug !== $data['slug'] || (int) $term->parent !== (int) $arguments['parent'] ) ) {
		note_everything();
	}
	return $data;
}

function note_term( $id, $unused, $taxonomy ): void {
	note( 'nav_menu' === $taxonomy ? array( 'menus' => true ) : array( 'term' => (int) $id, 'slug' => (string) get_term( $id )->slug ) );
	if ( is_in_menu( (int) $id, 'taxonomy' ) ) {
		note( array( 'menus' => true ) );
	}
}

function note_comment( $comment ): void {
	$post = (int) ( get_comment( $comment )->comment_post_ID ?? 0 );
	$post && note( array( 'thread' => $post ) );
}

foreach ( array( 'pre_post_update', 'before_delete_post', 'delete_attachment', 'add_term_relationship', 'delete_term_relationships' ) as $frontis_hook ) {
	add_action( $frontis_hook, fn( $id ) => note_post( $id ) );
}
add_action(
	'post_updated',
	function ( $id, $after, $before ) {
		if ( 'publish' === $before->post_status && ( $after->post_name !== $before->post_name || ( $after->post_password && ! $before->post_password ) ) ) {
			Changes::$withdrawn[] = (int) $id;
		}
	},
	10,
	3
);
add_action( 'before_delete_post', fn( $id ) => is_post_publicly_viewable( $id ) && array_push( Changes::$withdrawn, (int) $id ) );
add_action( 'add_attachment', fn( $id ) => note_post( $id, true ) );
add_action(
	'transition_post_status',
	function ( $new, $old, $post ) {
		// A new post's terms are set before this, when it already counts as published.
		if ( 'new' === $old ) {
			unset( Changes::$posts[ $post->ID ] );
		}
		note_post( $post->ID, 'publish' !== $old );
		if ( 'publish' === $old && 'publish' !== $new ) {
			Changes::$withdrawn[] = (int) $post->ID;
		}
		// Code that writes to the database itself may tell of a withdrawal only afterwards.
		if ( 'publish' === $old && 'publish' !== $new && empty( Changes::$posts[ $post->ID ] ) && ! did_action( 'pre_post_update' ) ) {
			note_everything();
		}
	},
	10,
	3
);


add_action( 'wp_insert_comment', fn( $id, $comment ) => '1' === (string) $comment->comment_approved && note_comment( $comment ), 10, 2 );
add_action( 'transition_comment_status', fn( $new, $old, $comment ) => in_array( 'approved', array( $new, $old ), true ) && note_comment( $comment ), 10, 3 );
add_action( 'transition_comment_status', fn( $new, $old, $comment ) => 'approved' === $old && array_push( Changes::$withdrawn, (int) $comment->comment_post_ID ), 10, 3 );
add_action( 'edit_comment', __NAMESPACE__ . '\note_comment' );

add_filter( 'wp_update_term_data', __NAMESPACE__ . '\note_term_edit', 10, 4 );
add_action( 'saved_term', __NAMESPACE__ . '\note_term', 10, 3 );
add_action( 'profile_update', fn( $id, $before ) => get_userdata( $id )->user_nicename === $before->user_nicename ? note( array( 'user' => (int) $id ) ) : note_everything(), 10, 2 );
foreach ( array( 'wp_update_nav_menu', 'wp_update_nav_menu_item' ) as $frontis_hook ) {
	add_action( $frontis_hook, fn() => note( array( 'menus' => true ) ) );
}
foreach ( array( 'delete_term', 'deleted_user' ) as $frontis_hook ) {
	add_action( $frontis_hook, fn() => note_everything() );
}

add_action( 'updated_option', __NAMESPACE__ . '\note_option', 10, 3 );
add_action( 'added_option', fn( $name, $value ) => note_option( $name, null, $value ), 10, 2 );
add_action( 'deleted_option', fn( $name ) => 'sticky_posts' === $name ? note_everything() : note_option( $name ) );
