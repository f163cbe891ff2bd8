<?php
/** The settings. A constant in wp-config.php wins over the settings page. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

const OPTION         = 'frontis_settings';
const OPTION_VERSION = 1;

function setting( string $name, string $constant ) {
	return defined( $constant ) ? constant( $constant ) : ( ( (array) get_option( OPTION ) )[ $name ] ?? null );
}

/** The address of the Frontis server, without a trailing slash; empty if none is set. */
function server_url(): string {
	$url = trim( (string) setting( 'server', 'FRONTITY_SERVER' ) );
	return preg_match( '#^https?://[^/\s]#i', $url ) ? untrailingslashit( $url ) : '';
}

function is_embedded(): bool {
	return server_url() && filter_var( setting( 'embedded', 'FRONTITY_EMBEDDED' ), FILTER_VALIDATE_BOOLEAN );
}

/** Empty if the key is missing or is a placeholder, with which anyone could sign. */
function signing_key(): string {
	$key = setting( 'key', 'PREVIEW_AUTH_KEY' );
	if ( ! $key && ! defined( 'PREVIEW_AUTH_KEY' ) && defined( 'SECURE_AUTH_KEY' ) ) {
		$key = SECURE_AUTH_KEY;
	}
	// Translated copies of wp-config-sample.php have their own placeholder, which is the same for every key.
	$is_shared = defined( 'SECURE_AUTH_KEY' ) && defined( 'AUTH_KEY' ) && SECURE_AUTH_KEY === $key && AUTH_KEY === $key;
	return is_string( $key ) && trim( $key ) && ! $is_shared && false === stripos( $key, 'put your unique phrase here' ) ? $key : '';
}

function missing_key_message(): string {
	return __( 'Frontis has no key to sign with. Define PREVIEW_AUTH_KEY in wp-config.php as a long random text, or set it under Settings → Frontis.', 'frontis' );
}

/** Whether the Frontis server sent this request. Anyone can claim so, which only gets them WordPress's own theme. */
function is_own_request(): bool {
	return isset( $_SERVER['HTTP_X_FRONTIS_REQUEST'] );
}
