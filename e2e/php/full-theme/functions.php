<?php
// As popular classic themes do, the palette points to a variable that only the theme's own inline sheet defines.
add_theme_support( 'title-tag' );
add_theme_support( 'editor-color-palette', array( array( 'name' => 'Accent', 'slug' => 'accent', 'color' => 'var(--accent)' ) ) );
add_action(
	'wp_enqueue_scripts',
	function () {
		wp_enqueue_style( 'full', get_stylesheet_uri() );
		wp_add_inline_style( 'full', ':root{--accent:#046bd2}' );
		wp_enqueue_script( 'full-menu', get_theme_file_uri( 'menu.js' ), array(), '1', true );
	}
);
