<?php
/** JSON Web Tokens, HS256 only. Each says what it is for, so that one kind cannot pass for another. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

const TOKEN_SECONDS = 60;

function base64url( string $bytes ): string {
	return rtrim( strtr( base64_encode( $bytes ), '+/', '-_' ), '=' );
}

function signature( string $text ): string {
	return base64url( hash_hmac( 'sha256', $text, signing_key(), true ) );
}

/** The caller has checked that there is a key. */
function sign_token( string $type, array $claims, int $seconds = TOKEN_SECONDS ): string {
	$now    = time();
	$claims = array( 'type' => $type, 'iat' => $now, 'exp' => $now + $seconds, 'jti' => bin2hex( random_bytes( 8 ) ) ) + $claims;
	$text   = base64url( '{"alg":"HS256","typ":"JWT"}' ) . '.' . base64url( wp_json_encode( $claims ) );
	return $text . '.' . signature( $text );
}

/** @return array|\WP_Error The claims. */
function verify_token( string $type, string $token ) {
	$parts  = explode( '.', $token );
	$decode = fn( string $part ) => (array) json_decode( (string) base64_decode( strtr( $part, '-_', '+/' ) ), true );
	$signed = signing_key() && 3 === count( $parts ) && hash_equals( signature( "$parts[0].$parts[1]" ), $parts[2] );
	$claims = $signed && 'HS256' === ( $decode( $parts[0] )['alg'] ?? '' ) ? $decode( $parts[1] ) : array();
	if ( ( $claims['type'] ?? '' ) !== $type ) {
		return new \WP_Error( 'frontis_token_invalid', __( 'The preview token is not valid.', 'frontis' ), array( 'status' => 401 ) );
	}
	if ( (int) ( $claims['exp'] ?? 0 ) <= time() ) {
		return new \WP_Error( 'frontis_token_expired', __( 'This preview link has expired. Open it again from WordPress.', 'frontis' ), array( 'status' => 401 ) );
	}
	return $claims;
}
