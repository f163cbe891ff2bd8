<?php
/** Notes what other plugins change without saving a post: custom fields, options, and tables of their own. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

/** Names of what plugins write as a site is used, and do not show. */
const BOOKKEEPING = '/transient|oembed|(^|[_\W])(count(er)?s?|(page)?views?|viewed|hits?|visit(s|ors?)?|stats?|statistics|analytics|logs?|404|cached?|sessions?|lock|edit|last|time(stamp)?|queue|actionscheduler|scheduler?|jobs?|notices?|notifications?|version|nonce|tokens?|pingme|encloseme|lookup|index(able)?s?)([_\W]|$)/i';

function note_unnamed(): void {
	Changes::$has_unnamed = true;
	purge_later();
}

/** Whether the request only shows something. What is written then, such as a count of views, is no edit. */
function is_viewing(): bool {
	$is_read = in_array( $_SERVER['REQUEST_METHOD'] ?? '', array( 'GET', 'HEAD' ), true );
	return $is_read && ! wp_doing_cron() && ( wp_using_themes() || wp_doing_ajax() || defined( 'REST_REQUEST' ) || ( is_admin() && ! isset( $_GET['_wpnonce'] ) ) );
}

/** Whether someone who runs the site made the request: from the dashboard, WP-CLI or a script. */
function is_editing(): bool {
	if ( is_viewing() || wp_doing_cron() || ! did_action( 'wp_loaded' ) || 'heartbeat' === ( $_POST['action'] ?? '' ) ) {
		return false;
	}
	$is_script = ! wp_using_themes() && ! is_admin() && ! defined( 'REST_REQUEST' ) && ! preg_match( '/^(wp-|xmlrpc)/', basename( $_SERVER['SCRIPT_NAME'] ?? '' ) );
	return $is_script || current_user_can( 'edit_others_posts' );
}

/** By its name, or because a number went up by one where no editor was at work. */
function is_bookkeeping( string $name, $before = null, $after = null ): bool {
	$is_step = is_numeric( $after ) && (string) ( (int) $before + 1 ) === (string) $after && ! preg_match( '/price|stock/', $name );
	return preg_match( BOOKKEEPING, $name ) || ( $is_step && ! is_user_logged_in() );
}

function note_post_meta( int $id, string $key, $before, $after ): void {
	// WordPress's own fields count whenever they change.
	if ( preg_match( '/^_(thumbnail_id|wp_page_template|wp_attachment_(image_alt|metadata))$/', $key ) ) {
		note_post( $id );
	}
	if ( is_viewing() || is_bookkeeping( $key, $before, $after ) ) {
		return;
	}
	// A product's variation, for one, shows in its parent.
	$type = get_post_type( $id );
	if ( rest_get_route_for_post_type_items( (string) $type ) || is_editing() ) {
		note_post( $id );
	} elseif ( wp_get_post_parent_id( $id ) ) {
		note_post( wp_get_post_parent_id( $id ) );
	}
}

function note_query( $sql ) {
	global $wpdb;
	if ( preg_match( '/^\s*(?:INSERT(?:\s+IGNORE)?\s+INTO|REPLACE\s+INTO|UPDATE|DELETE\s+FROM)\s+`?(\w+)/i', (string) $sql, $found ) && ! in_array( $found[1], $wpdb->tables(), true ) && ! is_bookkeeping( $found[1] ) && is_editing() ) {
		note_unnamed();
	}
	return $sql;
}

add_action( 'add_post_meta', fn( $id, $key, $value ) => note_post_meta( (int) $id, (string) $key, null, $value ), 10, 3 );
add_action( 'update_post_meta', fn( $meta, $id, $key, $value ) => note_post_meta( (int) $id, (string) $key, get_post_meta( $id, $key, true ), $value ), 10, 4 );
add_action( 'deleted_post_meta', fn( $meta, $id, $key ) => note_post_meta( (int) $id, (string) $key, null, null ), 10, 3 );
foreach ( array( 'added_term_meta', 'updated_term_meta', 'deleted_term_meta' ) as $frontis_hook ) {
	add_action( $frontis_hook, fn( $meta, $id, $key ) => is_editing() && ! is_bookkeeping( (string) $key ) && get_term( $id ) && note_term( $id, 0, get_term( $id )->taxonomy ), 10, 3 );
}
add_filter( 'query', __NAMESPACE__ . '\note_query' );
