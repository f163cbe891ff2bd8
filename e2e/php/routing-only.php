<?php
// Blocks and widgets have no say in what a link leads to, and setting them up is over a third of each request.
// A site that translates the word in `/page/2/` needs its blocks, because the word is read off the paging links.
remove_action( 'init', 'wp_widgets_init', 1 );
foreach ( $GLOBALS['wp_filter']['init']->callbacks as $priority => $callbacks ) {
	foreach ( preg_grep( '/^_?register_(block_core_|core_block_|theme_block_patterns)/', array_keys( $callbacks ) ) as $name ) {
		remove_action( 'init', $name, $priority );
	}
}
