<?php
/** Lets the Frontis server act for a visitor: with that visitor's address, and with no more rights than theirs. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

function adopt_visitor_address(): void {
	$claims = isset( $_SERVER['HTTP_X_FRONTIS_VISITOR'] ) ? verify_token( 'visitor', $_SERVER['HTTP_X_FRONTIS_VISITOR'] ) : null;
	if ( is_array( $claims ) && filter_var( $claims['address'] ?? '', FILTER_VALIDATE_IP ) ) {
		$_SERVER['REMOTE_ADDR'] = $claims['address'];
	}
}

add_action( 'plugins_loaded', __NAMESPACE__ . '\adopt_visitor_address', 0 );

/**
 * Where the REST API is only for logged-in users, the server's account gets it past that check. What is then rendered is
 * for everyone, so it is rendered for nobody. Requests for embedded entities are checked anew, and need the account again.
 */
function read_as_visitor(): void {
	$accounts = array();
	add_filter(
		'rest_request_before_callbacks',
		function ( $response ) use ( &$accounts ) {
			$accounts[] = get_current_user_id();
			wp_set_current_user( 0 );
			return $response;
		},
		PHP_INT_MAX
	);
	add_filter(
		'rest_request_after_callbacks',
		function ( $response ) use ( &$accounts ) {
			wp_set_current_user( (int) array_pop( $accounts ) );
			return $response;
		},
		PHP_INT_MAX
	);
}

if ( isset( $_SERVER['HTTP_X_FRONTIS_AS_VISITOR'] ) ) {
	read_as_visitor();
}

// A login block sends the visitor back to the page that it is on.
add_filter( 'allowed_redirect_hosts', fn( $hosts ) => array_merge( $hosts, array_filter( array( wp_parse_url( server_url(), PHP_URL_HOST ) ) ) ) );
