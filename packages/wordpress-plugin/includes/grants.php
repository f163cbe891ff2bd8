<?php
/** Lets a REST request with a preview token read one post, and do nothing else. It never logs anyone in. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

// Last, because other plugins' callbacks, ACF's among them, discard what an earlier one returned.
add_filter( 'rest_pre_dispatch', __NAMESPACE__ . '\check_grant', PHP_INT_MAX, 3 );
// A callback that was added after ours can still do that. This one has the last word before anything is read.
add_filter( 'rest_dispatch_request', fn( $result, $request ) => check_grant( $result, rest_get_server(), $request ), PHP_INT_MAX, 2 );

/** Our own header comes first, because Apache often drops Authorization on the way to PHP. */
function presented_token(): ?string {
	if ( preg_match( '/^Bearer\s+(.*)$/i', $_SERVER['HTTP_X_FRONTIS_AUTHORIZATION'] ?? '', $found ) ) {
		return $found[1];
	}
	// Other plugins have bearer tokens too, which are not ours to refuse.
	preg_match( '/^Bearer\s+([\w-]*\.([\w-]+)\.[\w-]*)$/i', $_SERVER['HTTP_AUTHORIZATION'] ?? $_SERVER['REDIRECT_HTTP_AUTHORIZATION'] ?? '', $found );
	$claims = (array) json_decode( (string) base64_decode( strtr( $found[2] ?? '', '-_', '+/' ) ), true );
	return 'preview' === ( $claims['type'] ?? '' ) ? $found[1] : null;
}

function forbidden(): \WP_Error {
	return new \WP_Error( 'frontis_forbidden', __( 'This preview link is for reading another post.', 'frontis' ), array( 'status' => 403 ) );
}

function is_granted_request( \WP_REST_Request $request, \WP_Post $post, int $image ): bool {
	// A query parameter wins over the route's own, so `?id=` would name another post.
	if ( 'GET' !== $request->get_method() || array_intersect_key( $request->get_query_params(), array( 'id' => 1, 'parent' => 1 ) ) || $request->get_body() ) {
		return false;
	}
	if ( preg_match( '#^/wp/v2/media/(\d+)$#', $request->get_route(), $file ) && ( wp_get_post_parent_id( (int) $file[1] ) === $post->ID || $image === (int) $file[1] ) ) {
		return true;
	}
	return (bool) preg_match( "#^/.+?/{$post->ID}(/(revisions|autosaves))?/?$#", $request->get_route() )
		&& in_array( preg_replace( '#/\d+(/\w+)?/?$#', '', $request->get_route() ), array_map( 'rest_get_route_for_post_type_items', get_post_types() ), true );
}

/** @return array|\WP_Error The claims of a preview token that holds, with its post under `post`. */
function read_grant( string $token ) {
	$claims = verify_token( 'preview', $token );
	if ( is_wp_error( $claims ) ) {
		return $claims;
	}
	$post = empty( $claims['post_id'] ) ? null : get_post( (int) $claims['post_id'] );
	if ( $post && isset( $claims['share'] ) && share_mark( $post->ID ) !== $claims['share'] ) {
		return new \WP_Error( 'frontis_not_shared', __( 'This post is no longer shared.', 'frontis' ), array( 'status' => 403 ) );
	}
	return $post && 'trash' !== $post->post_status ? array( 'post' => $post ) + $claims : forbidden();
}

function check_grant( $result, $server, \WP_REST_Request $request ) {
	// Requests for embedded entities come through here too, after the one that was checked.
	static $is_granted = false;
	$token = presented_token();
	if ( $is_granted || null === $token ) {
		return $result;
	}
	$grant = read_grant( $token );
	if ( is_wp_error( $grant ) ) {
		return refuse( $grant );
	}
	$post  = $grant['post'];
	$image = (int) ( $grant['image'] ?? 0 );
	if ( ! is_granted_request( $request, $post, $image ) ) {
		return refuse( forbidden() );
	}

	$is_granted = true;
	add_filter( 'rest_send_nocache_headers', '__return_true' );
	$server->send_header( 'Cache-Control', 'private, no-store' );
	add_filter(
		'map_meta_cap',
		// Everyone has the capability `exist`, an anonymous visitor too.
		fn( $needed, $capability, $user, $args ) => in_array( $capability, array( 'read_post', 'edit_post' ), true ) && is_about( $args[0] ?? 0, $post, $image ) ? array( 'exist' ) : $needed,
		PHP_INT_MAX,
		4
	);
	return $result;
}

/** WordPress 6.1 takes only a response from this filter, and not an error. */
function refuse( \WP_Error $error ): \WP_REST_Response {
	return rest_convert_error_to_response( $error );
}

/** Whether a capability is asked for this post, or for its featured image. */
function is_about( $subject, \WP_Post $post, int $image ): bool {
	$id = (int) ( $subject->ID ?? $subject );
	return $id && ( $id === $post->ID || $id === $image || (int) get_post_thumbnail_id( $post ) === $id );
}
