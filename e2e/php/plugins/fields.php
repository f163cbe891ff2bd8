<?php
// Behaves as ACF does in the REST API: JSON types with no kinds, values that break them, and links without field names.
add_action(
	'init',
	function () {
		register_post_type( 'event', array( 'label' => 'Events', 'public' => true, 'show_in_rest' => true, 'supports' => array( 'title', 'editor', 'custom-fields' ) ) );
		register_taxonomy( 'cuisine', 'event', array( 'label' => 'Cuisines', 'public' => true, 'show_in_rest' => true ) );
		register_post_meta( 'event', 'seat_count', array( 'type' => 'integer', 'single' => true, 'show_in_rest' => true ) );
		foreach ( get_option( 'more_meta', array() ) as $key ) {
			register_post_meta( 'page', $key, array( 'type' => 'string', 'single' => true, 'show_in_rest' => true ) );
		}
	}
);
add_action(
	'rest_api_init',
	function () {
		$text       = array( 'type' => array( 'string', 'null' ) );
		$file       = array( 'type' => array( 'integer', 'null' ) );
		$many       = array( 'type' => array( 'integer', 'array', 'null' ), 'items' => array( 'type' => 'integer' ) );
		$properties = array(
			'sub_title' => $text,
			'story'     => $text,
			'price'     => array( 'type' => array( 'number', 'null' ) ),
			'format'    => array( 'type' => array( 'string', 'array', 'int', 'null' ), 'items' => array( 'type' => array( 'string', 'int' ), 'enum' => array( 'talk', 'in-person' ) ), 'maxItems' => 1 ),
			'poster'    => $file,
			'see_also'  => $many,
			'food'      => $many,
			'host'      => $many + array( 'maxItems' => 1 ),
			'day'       => $text + array( 'description' => 'A `Ymd` formatted date string.' ),
			'venue'     => array( 'type' => array( 'object', 'null' ), 'properties' => array( 'site' => $text + array( 'format' => 'uri' ), 'photo' => $file ) ),
		);
		register_rest_field( 'event', 'acf', array( 'schema' => array( 'type' => 'object', 'properties' => $properties ), 'get_callback' => fn( $post ) => get_post_meta( $post['id'], 'fields', true ) ?: array() ) );
	}
);
add_filter(
	'rest_prepare_event',
	function ( $response, $post ) {
		$fields = get_post_meta( $post->ID, 'fields', true ) ?: array();
		foreach ( array( 'see_also' => array( 'post', 'posts' ), 'food' => array( 'term', 'cuisine' ), 'host' => array( 'user', 'users' ) ) as $name => list( $kind, $route ) ) {
			foreach ( array_filter( (array) ( $fields[ $name ] ?? null ) ) as $id ) {
				$response->add_link( "acf:$kind", rest_url( "wp/v2/$route/$id" ), 'term' === $kind ? array( 'taxonomy' => $route ) : array() );
			}
		}
		return $response;
	},
	10,
	2
);
