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

/** The claims of the purge; null if nothing public has changed. Without `changes`, the server drops everything. */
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

/** The posts of which the server must keep no copy, not even for an outage. True for more than can be named. */
function withdrawn_claim() {
	$ids = array_values( array_unique( Changes::$withdrawn ) );
	return count( $ids ) > 100 ? true : $ids;
}

/** A server that does not answer costs a save one second. Where PHP can finish the response first, it costs nothing. */
function send_purge(): void {
	$claims = server_url() && signing_key() ? purge_claims() : null;
	if ( ! $claims ) {
		return;
	}
	$finish = current( array_filter( array( 'fastcgi_finish_request', 'litespeed_finish_request' ), 'function_exists' ) );
	$token  = sign_token( 'purge', $claims + array( 'withdrawn' => withdrawn_claim() ) );
	// The editor is told whether their change is live.
	$problem = problem_of( call_server( '/_frontis/purge', $token, $finish && $finish() ? 5 : 1 ) );
	$problem ? set_transient( PURGE_PROBLEM, $problem, MINUTE_IN_SECONDS ) : delete_transient( PURGE_PROBLEM );
}
