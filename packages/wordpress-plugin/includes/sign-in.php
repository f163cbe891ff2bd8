<?php
/** Lets a visitor sign in on WordPress's own page, and sends them back to the Frontis server with a code that is good once. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

add_action( 'admin_post_frontis_sign_in', __NAMESPACE__ . '\send_member_back' );
add_action( 'admin_post_nopriv_frontis_sign_in', fn() => wp_safe_redirect( wp_login_url( admin_url( 'admin-post.php?action=frontis_sign_in&state=' . sign_in_state() ) ) ) && exit );
add_action( 'rest_api_init', fn() => register_rest_route( 'frontis/v1', '/session', array( 'methods' => 'POST', 'permission_callback' => '__return_true', 'callback' => __NAMESPACE__ . '\redeem_code' ) ) );

function sign_in_state(): string {
	return sanitize_key( $_GET['state'] ?? '' );
}

function send_member_back(): void {
	if ( ! server_url() || ! signing_key() ) {
		wp_die( esc_html( missing_key_message() ), 'Frontis', array( 'response' => 500 ) );
	}
	$code = bin2hex( random_bytes( 20 ) );
	set_transient( 'frontis_code_' . hash( 'sha256', $code ), array( get_current_user_id(), wp_get_session_token() ), TOKEN_SECONDS );
	header( 'Referrer-Policy: no-referrer' );
	wp_redirect( ( is_embedded() ? untrailingslashit( home_url() ) : server_url() ) . '/_frontis/signed-in?' . http_build_query( array( 'code' => $code, 'state' => sign_in_state() ) ), 302, 'Frontis' );
	exit;
}

/** Only the server can sign the request, so a code that was overheard is of no use. The session is the browser's own, so signing out ends both. */
function redeem_code() {
	$claims = verify_token( 'session', (string) ( $_SERVER['HTTP_X_FRONTIS_SESSION'] ?? '' ) );
	$name   = is_array( $claims ) ? 'frontis_code_' . hash( 'sha256', (string) ( $claims['code'] ?? '' ) ) : '';
	list( $user, $token ) = ( $name ? get_transient( $name ) : null ) ?: array( 0, '' );
	$session              = $user && delete_transient( $name ) ? \WP_Session_Tokens::get_instance( $user )->get( $token ) : null;
	if ( ! $session ) {
		return new \WP_Error( 'frontis_code_invalid', __( 'The code is not valid.', 'frontis' ), array( 'status' => 401 ) );
	}
	return array( 'name' => LOGGED_IN_COOKIE, 'value' => wp_generate_auth_cookie( $user, $session['expiration'], 'logged_in', $token ) );
}
