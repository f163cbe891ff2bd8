<?php
/** Settings → Frontis. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

add_action( 'admin_init', fn() => register_setting( 'frontis', OPTION, array( 'sanitize_callback' => __NAMESPACE__ . '\clean_settings' ) ) );
add_action( 'admin_menu', fn() => add_options_page( 'Frontis', 'Frontis', 'manage_options', 'frontis', __NAMESPACE__ . '\show_settings_page' ) );

function clean_settings( $given ): array {
	$given  = (array) $given;
	$stored = (array) get_option( OPTION );
	$server = trim( (string) ( $given['server'] ?? $stored['server'] ?? '' ) );
	if ( $server && ! preg_match( '#^https?://[^/\s]+(/[^\s?\#]*)?$#i', $server ) ) {
		add_settings_error( OPTION, 'server', __( 'The server was not changed. Give its whole address, such as https://www.example.com.', 'frontis' ) );
		$server = $stored['server'] ?? '';
	}
	return array(
		'version'  => OPTION_VERSION,
		'server'   => untrailingslashit( $server ),
		'embedded' => ! empty( $given['embedded'] ),
		'key'      => trim( (string) ( $given['key'] ?? $stored['key'] ?? '' ) ),
	) + array_filter( array( 'redirect' => ! empty( $given['redirect'] ) ) );
}

function show_settings_field( string $name, string $constant, string $type, string $label, string $help ): void {
	$is_fixed = defined( $constant );
	// A key from wp-config.php is not for the eyes of everyone who may see this page.
	$value = $is_fixed && 'key' === $name ? '' : setting( $name, $constant );
	printf(
		'<tr><th scope="row"><label for="frontis-%1$s">%2$s</label></th><td><input id="frontis-%1$s" name="%3$s[%1$s]" type="%4$s" autocomplete="off" %5$s %6$s><p class="description">%7$s</p></td></tr>',
		esc_attr( $name ),
		esc_html( $label ),
		esc_attr( OPTION ),
		esc_attr( $type ),
		'checkbox' === $type ? 'value="1" ' . checked( (bool) $value, true, false ) : 'class="regular-text" value="' . esc_attr( (string) $value ) . '"',
		disabled( $is_fixed, true, false ),
		/* translators: %s: the name of a constant. */
		esc_html( $is_fixed ? sprintf( __( 'Set by %s in wp-config.php.', 'frontis' ), $constant ) : $help )
	);
}

function show_settings_page(): void {
	echo '<div class="wrap"><h1>Frontis</h1>';
	if ( ! signing_key() ) {
		echo '<div class="notice notice-error"><p>' . esc_html( missing_key_message() ) . '</p></div>';
	}
	echo '<form action="options.php" method="post">';
	settings_fields( 'frontis' );
	echo '<table class="form-table" role="presentation">';
	show_settings_field( 'server', 'FRONTITY_SERVER', 'url', __( 'Frontis server', 'frontis' ), __( 'Previews open there, and it is told of every change.', 'frontis' ) );
	show_settings_field( 'key', 'PREVIEW_AUTH_KEY', 'text', __( 'Key', 'frontis' ), __( 'A long random text. Give the server the same as FRONTITY_PREVIEW_AUTH_KEY. If it is empty, SECURE_AUTH_KEY is used.', 'frontis' ) );
	show_settings_field( 'embedded', 'FRONTITY_EMBEDDED', 'checkbox', __( 'Embedded mode', 'frontis' ), __( 'Show the pages of the Frontis server at this address, in place of the theme.', 'frontis' ) );
	show_settings_field( 'redirect', 'FRONTITY_REDIRECT', 'checkbox', __( 'Redirect visitors', 'frontis' ), __( 'Send visitors from this address to the same page on the Frontis server. Until then, search engines are told not to index this copy.', 'frontis' ) );
	echo '</table>';
	submit_button();
	echo '</form></div>';
}
