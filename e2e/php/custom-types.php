<?php
// Types and a taxonomy whose name, REST base and URL prefix all differ.
add_action(
	'init',
	function () {
		$open = array( 'public' => true, 'show_in_rest' => true, 'supports' => array( 'title', 'editor', 'author', 'excerpt', 'thumbnail', 'revisions' ) );
		register_post_type( 'acme_book', array( 'label' => 'Books', 'rest_base' => 'volumes', 'has_archive' => 'library', 'rewrite' => array( 'slug' => 'read' ) ) + $open );
		register_post_type( 'acme_film', array( 'label' => 'Films', 'rest_namespace' => get_option( 'acme_namespace', 'acme/v1' ), 'has_archive' => true, 'hierarchical' => true, 'rewrite' => array( 'slug' => 'watch/now', 'with_front' => false ) ) + $open );
		register_taxonomy( 'acme_genre', array( 'acme_book', 'acme_film' ), array( 'label' => 'Genres', 'public' => true, 'show_in_rest' => true, 'rest_base' => 'kinds', 'hierarchical' => true, 'query_var' => 'shelf', 'rewrite' => array( 'slug' => 'shelves', 'hierarchical' => true ) ) );
	}
);
