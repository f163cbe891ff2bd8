<?php
add_action(
	'init',
	function () {
		register_post_type( 'event', array( 'label' => 'Events', 'public' => true, 'show_in_rest' => true, 'has_archive' => 'events', 'supports' => array( 'title', 'editor', 'custom-fields' ) ) );
		foreach ( array( 'seats' => 'integer', 'format' => 'string', 'starts' => 'string' ) as $key => $type ) {
			register_post_meta( 'event', $key, array( 'type' => $type, 'single' => true, 'show_in_rest' => true ) );
		}
	}
);
