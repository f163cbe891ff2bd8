<?php
// The local site sends no mail or pings, looks for no updates, and has rewrite rules without Apache.
add_filter( 'pre_wp_mail', '__return_true' );
add_filter( 'got_url_rewrite', '__return_true' );
add_filter( 'pre_option_default_pingback_flag', '__return_zero' );
add_filter( 'should_load_remote_block_patterns', '__return_false' );
foreach ( array( '_maybe_update_core', '_maybe_update_plugins', '_maybe_update_themes' ) as $frontis_check ) {
	remove_action( 'admin_init', $frontis_check );
}
