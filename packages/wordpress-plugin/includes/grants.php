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

/** `$session` is the hash under which WordPress keeps a session. */
function has_session( int $user, string $session ): bool {
	return isset( ( (array) get_user_meta( $user, 'session_tokens', true ) )[ $session ] );
}

/**
 * A membership plugin hides a post's text from whoever is not signed in. So the filters of that one text run for its editor, or for
 * a share link its author. Blocks and shortcodes, which could print anything that such a user may see, still run for nobody.
 */
function open_restricted_text( array $grant ): void {
	$id     = $grant['post']->ID;
	$user   = (int) ( $grant['user'] ?? $grant['post']->post_author );
	$before = 0;
	$switch = function ( bool $is_on ) use ( $id, $user, &$before ) {
		return function ( $html ) use ( $id, $user, $is_on, &$before ) {
			$is_outermost = 1 === count( array_keys( $GLOBALS['wp_current_filter'], 'the_content', true ) );
			if ( $is_outermost && in_array( $id, array( get_the_ID(), wp_is_post_revision( get_the_ID() ) ), true ) ) {
				$before = $is_on ? get_current_user_id() : $before;
				wp_set_current_user( $is_on ? $user : $before );
			}
			return $html;
		};
	};
	// Each is the last of its priority. WordPress renders blocks at 9, and shortcodes at 11.
	foreach ( array( PHP_INT_MIN => true, 8 => false, 9 => true, 10 => false, 11 => true, PHP_INT_MAX => false ) as $priority => $is_on ) {
		add_filter( 'the_content', $switch( $is_on ), $priority );
	}
	add_action( 'pre_get_posts', fn( $query ) => doing_filter( 'the_content' ) && ! $query->get( 'post_status' ) && $query->set( 'post_status', array( 'publish', 'inherit' ) ) );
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
	if ( isset( $claims['session'] ) && ! has_session( (int) $claims['user'], $claims['session'] ) ) {
		return new \WP_Error( 'frontis_token_expired', __( 'This preview has ended with its sign-in. Open it again from WordPress.', 'frontis' ), array( 'status' => 401 ) );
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
	open_restricted_text( $grant );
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
