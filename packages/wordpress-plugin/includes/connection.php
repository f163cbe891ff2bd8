<?php
/** Whether WordPress gets through to the Frontis server, for Site Health, for the editor and for `frontis check --live`. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

/** What the server last said of the site. It is kept, so that posts with its blocks stay valid while it is down. */
const SITE_OPTION   = 'frontis_site_cache';
const SITE_VERSION  = 1;
const ASKED_LATELY  = 'frontis_asked';
const PURGE_PROBLEM = 'frontis_purge_problem';

/** Why a reply of the server's is no success, in words for an editor. Empty if it is one. */
function problem_of( $response ): string {
	$status = (int) wp_remote_retrieve_response_code( $response );
	if ( is_wp_error( $response ) ) {
		/* translators: 1: an address, 2: an error message. */
		return sprintf( __( 'The Frontis server at %1$s does not answer (%2$s).', 'frontis' ), server_url(), $response->get_error_message() );
	}
	if ( 401 === $status ) {
		return __( 'The Frontis server has another key. Give it the same one as under Settings → Frontis, in FRONTITY_PREVIEW_AUTH_KEY.', 'frontis' );
	}
	/* translators: 1: an address, 2: an HTTP status. */
	return 200 === $status ? '' : sprintf( __( '%1$s answers with status %2$d. Check that it is the address of the Frontis server.', 'frontis' ), server_url(), $status );
}

/** @return array|\WP_Error */
function call_server( string $path, string $token, int $seconds, string $body = '' ) {
	$headers = array( 'Authorization' => "Bearer $token", 'Content-Type' => 'application/json' );
	try {
		return wp_remote_post( server_url() . $path, array( 'headers' => $headers, 'body' => $body, 'user-agent' => 'Frontis for WordPress', 'redirection' => 0, 'timeout' => $seconds ) );
	} catch ( \Error $error ) {
		// WordPress calls PHP's network functions without asking whether the host has disabled them.
		return new \WP_Error( 'frontis_no_network', $error->getMessage() );
	}
}

/** Asks the server about the site, and says what is wrong. Empty if nothing is. */
function connect(): string {
	if ( ! server_url() ) {
		return __( 'No Frontis server is set. Give its address under Settings → Frontis.', 'frontis' );
	}
	if ( ! signing_key() ) {
		return missing_key_message();
	}
	set_transient( ASKED_LATELY, 1, 5 * MINUTE_IN_SECONDS );
	$response = call_server( '/_frontis/editor', sign_token( 'editor', array() ), 3 );
	$site     = json_decode( wp_remote_retrieve_body( $response ), true );
	if ( ! problem_of( $response ) && SITE_VERSION === ( $site['version'] ?? 0 ) ) {
		update_option( SITE_OPTION, $site );
	}
	return problem_of( $response );
}

function known_site(): ?array {
	$site = get_option( SITE_OPTION );
	return SITE_VERSION === ( $site['version'] ?? 0 ) ? $site : null;
}

/** The same, and at most five minutes old while the server answers. Only a redirect needs it so fresh. */
function described_site(): ?array {
	if ( setting( 'redirect', 'FRONTITY_REDIRECT' ) && ! get_transient( ASKED_LATELY ) ) {
		connect();
	}
	return known_site();
}

function test_site_health(): array {
	$problem = connect();
	return array(
		'test'        => 'frontis',
		'status'      => $problem ? 'critical' : 'good',
		'label'       => $problem ? __( 'WordPress is not connected to Frontis', 'frontis' ) : __( 'WordPress is connected to Frontis', 'frontis' ),
		'description' => '<p>' . esc_html( $problem ?: __( 'Changes go live as soon as they are saved, and previews open on the site.', 'frontis' ) ) . '</p>',
		'badge'       => array( 'label' => 'Frontis', 'color' => 'blue' ),
	);
}

/** Only a request that the server has signed is told anything. */
function read_connection(): array {
	if ( ! vouched_address() ) {
		return array( 'key' => false );
	}
	return array( 'key' => true, 'address' => $_SERVER['REMOTE_ADDR'], 'mails' => to_site( home_url( '/' ) ), 'reaches' => ! connect() );
}

add_filter( 'site_status_tests', fn( $tests ) => array_merge_recursive( $tests, array( 'direct' => array( 'frontis' => array( 'label' => 'Frontis', 'test' => __NAMESPACE__ . '\test_site_health' ) ) ) ) );
add_action( 'rest_api_init', fn() => register_rest_route( 'frontis/v1', '/connection', array( 'permission_callback' => '__return_true', 'callback' => __NAMESPACE__ . '\read_connection' ) ) );
