<?php
require_once ABSPATH . 'wp-admin/includes/upgrade.php';
add_filter( 'pre_http_request', fn() => new WP_Error( 'offline', 'No requests during the install.' ) );
if ( is_blog_installed() ) {
	// An earlier first start was interrupted, and its password was never shown.
	wp_set_password( $input['password'], 1 );
} else {
	wp_install( 'Field Notes', $input['user'], 'admin@example.com', true, '', $input['password'] );
}
update_option( 'permalink_structure', '/%postname%/' );
// WordPress builds the rules again on the next request.
update_option( 'rewrite_rules', '' );
