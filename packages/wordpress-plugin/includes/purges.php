<?php
/** Tells the Frontis server when something that visitors see has changed. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

/** Options that change what links mean, after which the server looks at the whole site again. */
const LAYOUT_OPTIONS = '/^(home|siteurl|permalink_structure|category_base|tag_base|show_on_front|page_on_front|page_for_posts|posts_per_page|WPLANG|active_plugins|stylesheet|theme_mods_.*)$/';
const SHOWN_OPTIONS  = '/^(blogname|blogdescription|blog_public|site_icon|timezone_string|gmt_offset|sticky_posts|posts_per_rss|rss_use_excerpt|wpseo_(titles|social))$/';

/** One purge for the whole request, once everything is saved. Returns the scope so far. */
function purge_later( string $scope = 'content' ): string {
	static $wanted = '';
	if ( ! $wanted ) {
		add_action( 'shutdown', __NAMESPACE__ . '\send_purge', PHP_INT_MAX );
	}
	$wanted = 'settings' === $wanted ? $wanted : $scope;
	return $wanted;
}

function post_changed( $post, string $old_status = '' ): void {
	$post = get_post( $post );
	if ( $post && ( 'publish' === $post->post_status || 'publish' === $old_status || 'attachment' === $post->post_type ) && 'oembed_cache' !== $post->post_type ) {
		purge_later( in_array( $post->post_type, array( 'wp_global_styles', 'wp_navigation' ), true ) ? 'settings' : 'content' );
	}
}

function option_changed( $name ): void {
	if ( preg_match( LAYOUT_OPTIONS, $name ) ) {
		purge_later( 'settings' );
	} elseif ( preg_match( SHOWN_OPTIONS, $name ) || ( ! preg_match( '/^_|^cron$|transient/', $name ) && did_action( 'load-options.php' ) ) ) {
		// Plugins write options on every page view, so any other counts only when a settings page saves it.
		purge_later();
	}
}

add_action( 'transition_post_status', fn( $new, $old, $post ) => post_changed( $post, $old ), 10, 3 );
foreach ( array( 'before_delete_post', 'add_attachment', 'edit_attachment', 'delete_attachment' ) as $frontis_hook ) {
	add_action( $frontis_hook, fn( $id ) => post_changed( $id ) );
}
foreach ( array( 'added_post_meta', 'updated_post_meta', 'deleted_post_meta' ) as $frontis_hook ) {
	// Other meta, such as a count of views, can change on every visit.
	add_action( $frontis_hook, fn( $meta, $id, $key ) => '_thumbnail_id' === $key && post_changed( $id ), 10, 3 );
}
add_action( 'set_object_terms', fn( $id ) => post_changed( $id ) );
add_action( 'wp_insert_comment', fn( $id, $comment ) => '1' === (string) $comment->comment_approved && purge_later(), 10, 2 );
add_action( 'transition_comment_status', fn( $new, $old ) => in_array( 'approved', array( $new, $old ), true ) && purge_later(), 10, 2 );
foreach ( array( 'edit_comment', 'saved_term', 'delete_term', 'wp_update_nav_menu', 'wp_update_nav_menu_item', 'profile_update', 'deleted_user' ) as $frontis_hook ) {
	add_action( $frontis_hook, fn() => purge_later() );
}
foreach ( array( 'added_option', 'updated_option', 'deleted_option' ) as $frontis_hook ) {
	add_action( $frontis_hook, __NAMESPACE__ . '\option_changed' );
}

/**
 * Writes the request and waits 0.1 s at most for an answer. WordPress's own "non-blocking" request waits up to a second
 * with cURL. Where PHP can finish the response first, even connecting costs the editor nothing.
 */
function send_purge(): void {
	$server = wp_parse_url( server_url() );
	if ( empty( $server['host'] ) || ! signing_key() ) {
		return;
	}
	$finish  = current( array_filter( array( 'fastcgi_finish_request', 'litespeed_finish_request' ), 'function_exists' ) );
	$timeout = $finish && $finish() ? 5 : 0.4;
	$secure  = 'https' === strtolower( $server['scheme'] );
	$address = ( $secure ? 'tls' : 'tcp' ) . "://{$server['host']}:" . ( $server['port'] ?? ( $secure ? 443 : 80 ) );
	$socket  = @stream_socket_client( $address, $code, $message, $timeout );
	if ( ! $socket ) {
		return;
	}
	$lines = array(
		'POST ' . ( $server['path'] ?? '' ) . '/_frontis/purge HTTP/1.1',
		'Host: ' . $server['host'] . ( isset( $server['port'] ) ? ":{$server['port']}" : '' ),
		'Authorization: Bearer ' . sign_token( 'purge', array( 'scope' => purge_later() ) ),
		'User-Agent: Frontis for WordPress',
		'Content-Length: 0',
		'Connection: close',
	);
	@fwrite( $socket, implode( "\r\n", $lines ) . "\r\n\r\n" );
	// A proxy drops a request whose sender has already hung up, so it gets a moment to answer.
	stream_set_timeout( $socket, $finish ? 5 : 0, 100000 );
	@fread( $socket, 12 );
	fclose( $socket );
}
