<?php
/** Tells the Frontis server when something that visitors see has changed. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

/** Proxies refuse a header much longer than this. */
const LONGEST_REPORT = 2500;

/** One purge for the whole request, once everything is saved. */
function purge_later(): void {
	add_action( 'shutdown', __NAMESPACE__ . '\send_purge', PHP_INT_MAX );
}

/** The claims of the purge; null if nothing public has changed. A server that knows no `changes` drops everything. */
function purge_claims(): ?array {
	foreach ( count( Changes::$posts ) > 200 ? array() : Changes::$posts as $id => $before ) {
		note_post_as_it_ended( $id, $before );
	}
	$changes = array_values( Changes::$others );
	// While a post or a comment is saved, plugins keep their own records of it, which the change itself covers.
	if ( Changes::$has_unnamed && ( Changes::$scope || ( ! $changes && ! Changes::$posts && ! did_action( 'wp_insert_comment' ) ) ) ) {
		return array( 'scope' => Changes::$scope ?: 'content', 'options' => true );
	}
	if ( Changes::$scope || count( Changes::$posts ) > 200 || strlen( wp_json_encode( $changes ) ) > LONGEST_REPORT ) {
		return array( 'scope' => Changes::$scope ?: 'content' );
	}
	return $changes ? array( 'scope' => 'content', 'changes' => $changes ) : null;
}

/**
 * Writes the request and waits 0.1 s at most for an answer. WordPress's own "non-blocking" request waits up to a second
 * with cURL. Where PHP can finish the response first, even connecting costs the editor nothing.
 */
function send_purge(): void {
	$server = wp_parse_url( server_url() );
	$claims = empty( $server['host'] ) || ! signing_key() ? null : purge_claims();
	if ( ! $claims ) {
		return;
	}
	$finish  = current( array_filter( array( 'fastcgi_finish_request', 'litespeed_finish_request' ), 'function_exists' ) );
	$timeout = $finish && $finish() ? 5 : 0.4;
	$secure  = 'https' === strtolower( $server['scheme'] );
	$address = ( $secure ? 'tls' : 'tcp' ) . "://{$server['host']}:" . ( $server['port'] ?? ( $secure ? 443 : 80 ) );
	$socket  = @stream_socket_client( $address, $code, $message, $timeout );
	if ( ! $socket ) {
		return;
	}
	$lines = array(
		'POST ' . ( $server['path'] ?? '' ) . '/_frontis/purge HTTP/1.1',
		'Host: ' . $server['host'] . ( isset( $server['port'] ) ? ":{$server['port']}" : '' ),
		'Authorization: Bearer ' . sign_token( 'purge', $claims ),
		'User-Agent: Frontis for WordPress',
		'Content-Length: 0',
		'Connection: close',
	);
	@fwrite( $socket, implode( "\r\n", $lines ) . "\r\n\r\n" );
	// A proxy drops a request whose sender has already hung up, so it gets a moment to answer.
	stream_set_timeout( $socket, $finish ? 5 : 0, 100000 );
	@fread( $socket, 12 );
	fclose( $socket );
}
