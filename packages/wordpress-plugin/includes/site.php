<?php
/** What any visitor sees of the site, and the REST API keeps to itself. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

add_action(
	'rest_api_init',
	function () {
		foreach ( array( 'site' => 'read_site', 'menu' => 'read_menu' ) as $route => $callback ) {
			register_rest_route( 'frontis/v1', "/$route", array( 'methods' => 'GET', 'permission_callback' => '__return_true', 'callback' => __NAMESPACE__ . "\\$callback" ) );
		}
	}
);

/** The menu at the theme's main location. A block theme has no locations, and then the first menu counts. */
function main_menu_id(): int {
	$locations = array_filter( get_nav_menu_locations() );
	$main      = preg_grep( '/primary|main|header|top|menu-1/', array_keys( $locations ) );
	return (int) ( $main ? $locations[ reset( $main ) ] : ( reset( $locations ) ?: ( wp_get_nav_menus()[0]->term_id ?? 0 ) ) );
}

function read_menu(): array {
	$items = main_menu_id() ? (array) wp_get_nav_menu_items( main_menu_id() ) : array();
	// An item's title is its post's, which must not give away a draft.
	$items = array_filter( $items, fn( $item ) => $item && ( 'post_type' !== $item->type || is_post_publicly_viewable( (int) $item->object_id ) ) );
	return array_values( array_map( fn( $item ) => array( 'id' => $item->ID, 'parent' => (int) $item->menu_item_parent, 'title' => $item->title, 'url' => $item->url ), $items ) );
}

function read_site(): array {
	return array(
		'language'       => get_bloginfo( 'language' ),
		'posts_per_page' => (int) get_option( 'posts_per_page' ),
		'show_on_front'  => get_option( 'show_on_front' ),
		'page_on_front'  => (int) get_option( 'page_on_front' ),
		'page_for_posts' => (int) get_option( 'page_for_posts' ),
		'global_styles'  => wp_get_global_stylesheet(),
	);
}
