<?php
/** Lets the Frontis server act for a visitor: with that visitor's address, and with no more rights than theirs. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

/** The visitor's address, if the server has signed it. */
function vouched_address(): ?string {
	$claims = isset( $_SERVER['HTTP_X_FRONTIS_VISITOR'] ) ? verify_token( 'visitor', $_SERVER['HTTP_X_FRONTIS_VISITOR'] ) : null;
	return is_array( $claims ) ? ( filter_var( $claims['address'] ?? '', FILTER_VALIDATE_IP ) ?: null ) : null;
}

/** A CDN or a proxy before WordPress has put the server's address into the other headers. */
function adopt_visitor_address(): void {
	$address = vouched_address();
	$others  = preg_grep( '/^HTTP_((CF_CONNECTING|TRUE_CLIENT|CLIENT|X_CLUSTER_CLIENT|X_SUCURI_CLIENT)_?IP)$/', array_keys( $_SERVER ) );
	foreach ( $address ? array_merge( array( 'REMOTE_ADDR', 'HTTP_X_FORWARDED_FOR', 'HTTP_X_REAL_IP' ), $others ) : array() as $name ) {
		$_SERVER[ $name ] = $address;
	}
}
adopt_visitor_address();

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
