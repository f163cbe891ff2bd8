<?php
/** Sends whoever may see a post's unpublished text to the Frontis server, with a new token. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

add_action( 'init', __NAMESPACE__ . '\skip_preview_nonce', 9 );
add_action( 'template_redirect', __NAMESPACE__ . '\open_preview', -2 );

function previewed_post(): ?\WP_Post {
	if ( ! server_url() || is_own_request() || ( empty( $_GET['preview'] ) && empty( $_GET['preview_id'] ) ) ) {
		return null;
	}
	$id = absint( $_GET['preview_id'] ?? $_GET['p'] ?? $_GET['page_id'] ?? ( did_action( 'wp' ) && is_singular() ? get_queried_object_id() : 0 ) );
	return $id ? get_post( $id ) : null;
}

/** WordPress refuses a preview link whose nonce is a day old. We check the right to edit, which is what matters. */
function skip_preview_nonce(): void {
	if ( previewed_post() ) {
		remove_action( 'init', '_show_post_preview' );
	}
}

function open_preview(): void {
	$post = previewed_post();
	if ( ! $post && server_url() && ! is_own_request() && is_embedded() && is_singular() && ! is_post_publicly_viewable( get_queried_object_id() ) ) {
		// WordPress shows a private or scheduled post at its own link to those who may edit it.
		$post = get_queried_object();
	}
	if ( $post && current_user_can( 'edit_post', $post->ID ) && rest_get_route_for_post( $post ) ) {
		show_preview( $post );
	}
}

/** Returns only in embedded mode, if the server is down. */
function show_preview( \WP_Post $post, array $claims = array() ): void {
	if ( ! signing_key() ) {
		wp_die( esc_html( missing_key_message() ), 'Frontis', array( 'response' => 500 ) );
	}
	$query = array( 'page' === $post->post_type ? 'page_id' : 'p' => $post->ID, 'preview' => 'true' );
	if ( isset( $_GET['_thumbnail_id'] ) && ! $claims ) {
		$image                  = (int) $_GET['_thumbnail_id'];
		$query['_thumbnail_id'] = $image;
		// It may belong to another draft.
		$claims = $image < 1 || ( 'attachment' === get_post_type( $image ) && current_user_can( 'read_post', $image ) ) ? array( 'image' => max( 0, $image ) ) : array();
	}
	if ( ! isset( $claims['share'] ) ) {
		$session = hash( 'sha256', wp_get_session_token() );
		$claims += array( 'user' => get_current_user_id() ) + ( has_session( get_current_user_id(), $session ) ? array( 'session' => $session ) : array() );
	}
	// A share link's token is checked against the link at each use, so it can last. Its reader has no other way back.
	$token = sign_token( 'preview', array( 'post_id' => $post->ID, 'post_type' => $post->post_type, 'allowed_methods' => array( 'GET' ) ) + $claims, isset( $claims['share'] ) ? YEAR_IN_SECONDS : TOKEN_SECONDS );
	$query = '/?' . http_build_query( $query + array( 'frontity_source_auth' => "Bearer $token" ), '', '&', PHP_QUERY_RFC3986 );

	defined( 'DONOTCACHEPAGE' ) || define( 'DONOTCACHEPAGE', true );
	header( 'Cache-Control: private, no-store' );
	header( 'Referrer-Policy: no-referrer' );
	header( 'X-Robots-Tag: noindex, nofollow' );
	if ( is_embedded() ) {
		serve_from_server( home_path() . $query );
	} else {
		wp_redirect( server_url() . $query, 302, 'Frontis' );
		exit;
	}
}
