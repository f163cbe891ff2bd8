<?php
/** Gives a comment or a form the address of its visitor, and not of the Frontis server, when that server vouches for it. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

function adopt_visitor_address(): void {
	$claims = isset( $_SERVER['HTTP_X_FRONTIS_VISITOR'] ) ? verify_token( 'visitor', $_SERVER['HTTP_X_FRONTIS_VISITOR'] ) : null;
	if ( is_array( $claims ) && filter_var( $claims['address'] ?? '', FILTER_VALIDATE_IP ) ) {
		$_SERVER['REMOTE_ADDR'] = $claims['address'];
	}
}

add_action( 'plugins_loaded', __NAMESPACE__ . '\adopt_visitor_address', 0 );
