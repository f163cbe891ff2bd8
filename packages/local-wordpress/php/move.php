<?php
// Content holds absolute addresses, which follow the site to its new port.
global $wpdb;
$wpdb->query( $wpdb->prepare( "UPDATE $wpdb->posts SET post_content = REPLACE(post_content, %s, %s)", $input['from'], $input['to'] ) );
