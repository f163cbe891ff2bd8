<?php
// For PHP's built-in server: what a web server's rewrite rules do for WordPress.
$frontis_file = $_SERVER['DOCUMENT_ROOT'] . rawurldecode( explode( '?', $_SERVER['REQUEST_URI'] )[0] );
if ( false === strpos( $frontis_file, "\0" ) && ( is_file( $frontis_file ) || is_file( "$frontis_file/index.php" ) ) ) {
	return false;
}
$_SERVER['SCRIPT_NAME']     = getenv( 'WORDPRESS_INDEX' );
$_SERVER['PHP_SELF']        = $_SERVER['SCRIPT_NAME'];
$_SERVER['SCRIPT_FILENAME'] = $_SERVER['DOCUMENT_ROOT'] . $_SERVER['SCRIPT_NAME'];
unset( $_SERVER['PATH_INFO'] );
require $_SERVER['SCRIPT_FILENAME'];
