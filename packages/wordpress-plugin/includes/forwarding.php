<?php
/** Passes the current request on to the Frontis server. Only the server's own cookies, and those of a post's password and a cart, go with it. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

const FORWARDED_HEADERS = array( 'Accept', 'Access-Control-Request-Headers', 'Authorization', 'Origin', 'Referer', 'Sec-Fetch-Site', 'User-Agent' );

/** The names and values of nested fields, as a form would have sent them. */
function flatten_fields( array $fields, string $prefix = '' ): \Generator {
	foreach ( $fields as $key => $value ) {
		$name = '' === $prefix ? (string) $key : $prefix . '[' . ( is_int( $key ) ? '' : $key ) . ']';
		yield from is_array( $value ) ? flatten_fields( $value, $name ) : array( $name => $value );
	}
}

/** PHP has already taken a multipart body apart, and kept no copy of it. */
function rebuild_multipart( string $boundary ): string {
	$quote = fn( $text ) => '"' . strtr( (string) $text, array( '"' => '%22', "\r" => '%0D', "\n" => '%0A' ) ) . '"';
	$body  = '';
	foreach ( flatten_fields( wp_unslash( $_POST ) ) as $name => $value ) {
		$body .= "--$boundary\r\nContent-Disposition: form-data; name={$quote( $name )}\r\n\r\n$value\r\n";
	}
	foreach ( $_FILES as $field => $files ) {
		foreach ( (array) $files['tmp_name'] as $index => $path ) {
			$error = ( (array) $files['error'] )[ $index ];
			if ( UPLOAD_ERR_OK !== $error && UPLOAD_ERR_NO_FILE !== $error ) {
				wp_die( esc_html__( 'A file is larger than this site accepts. Go back and choose a smaller one.', 'frontis' ), 'Frontis', array( 'response' => 413 ) );
			}
			$name  = $field . ( is_array( $files['tmp_name'] ) ? '[]' : '' );
			$type  = ( (array) $files['type'] )[ $index ] ?: 'application/octet-stream';
			$body .= "--$boundary\r\nContent-Disposition: form-data; name={$quote( $name )}; filename={$quote( ( (array) $files['name'] )[ $index ] )}\r\n";
			$body .= "Content-Type: $type\r\n\r\n" . ( $path ? file_get_contents( $path ) : '' ) . "\r\n";
		}
	}
	return "$body--$boundary--\r\n";
}

/** @return array|\WP_Error The server's response. */
function forward( string $link, bool $is_conditional ) {
	$method  = $_SERVER['REQUEST_METHOD'];
	$headers = array();
	foreach ( array_merge( FORWARDED_HEADERS, $is_conditional ? array( 'If-None-Match' ) : array() ) as $name ) {
		$value = $_SERVER[ 'HTTP_' . strtoupper( strtr( $name, '-', '_' ) ) ] ?? null;
		if ( null !== $value ) {
			$headers[ $name ] = wp_unslash( $value );
		}
	}
	$cookies = preg_grep( '/^(frontis-|wp-postpass_|wp_woocommerce_session_)/', preg_split( '/;\s*/', wp_unslash( $_SERVER['HTTP_COOKIE'] ?? '' ) ) );
	if ( $cookies ) {
		$headers['Cookie'] = implode( '; ', $cookies );
	}
	if ( signing_key() ) {
		$headers['X-Frontis-Visitor'] = sign_token( 'visitor', array( 'address' => $_SERVER['REMOTE_ADDR'] ?? '' ) );
	}
	$body = null;
	if ( 'POST' === $method ) {
		$is_multipart            = 0 === stripos( $_SERVER['CONTENT_TYPE'] ?? '', 'multipart/' );
		$boundary                = 'frontis-' . bin2hex( random_bytes( 16 ) );
		$body                    = $is_multipart ? rebuild_multipart( $boundary ) : file_get_contents( 'php://input' );
		$headers['Content-Type'] = $is_multipart ? "multipart/form-data; boundary=$boundary" : wp_unslash( $_SERVER['CONTENT_TYPE'] ?? '' );
	}
	$origin = preg_replace( '#^(https?://[^/]+).*#i', '$1', server_url() );
	return wp_remote_request(
		$origin . '/' . ltrim( $link, '/' ) . ( false === strpos( $link, '?' ) ? '?' : '&' ) . 'frontity_embedded=true',
		array(
			'method'      => $method,
			'headers'     => $headers,
			'user-agent'  => $headers['User-Agent'] ?? 'Frontis for WordPress',
			'body'        => $body,
			'redirection' => 0,
			// A comment may have to wait for its turn, and mail may be slow.
			'timeout'     => 'POST' === $method ? 120 : 15,
		)
	);
}
