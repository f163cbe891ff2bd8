<?php
/** Classic menus, which the REST API keeps from visitors. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

/** By location, the id of its menu. Only a classic theme with no locations shows the first menu. Another theme's menus are left over. */
function located_menus(): array {
	$locations = get_registered_nav_menus();
	if ( $locations || wp_is_block_theme() ) {
		return array_filter( $locations ? array_intersect_key( get_nav_menu_locations(), $locations ) : get_nav_menu_locations() );
	}
	return array_filter( get_nav_menu_locations() ) ?: array_filter( array( 'primary' => wp_get_nav_menus()[0]->term_id ?? 0 ) );
}

function items_of_menu( int $id ): array {
	// An item's title is its post's, which must not give away a draft.
	$items = array_filter( $id ? (array) wp_get_nav_menu_items( $id ) : array(), fn( $item ) => $item && ( 'post_type' !== $item->type || is_post_publicly_viewable( (int) $item->object_id ) ) );
	$shown = fn( $item ) => array( 'id' => $item->ID, 'parent' => (int) $item->menu_item_parent, 'title' => $item->title, 'url' => $item->url, 'target' => $item->target, 'classes' => array_values( (array) $item->classes ) );
	return array_values( array_map( $shown, $items ) );
}

function read_menus(): array {
	$menus = located_menus();
	return array_map( fn( $location ) => array( 'location' => $location, 'items' => items_of_menu( (int) $menus[ $location ] ) ), array_keys( $menus ) );
}

/** Whether a menu of either kind links to a post or a term. */
function is_in_menu( int $id, string $kind ): bool {
	global $wpdb;
	return ( 'post_type' === $kind ? wp_get_associated_nav_menu_items( $id ) : wp_get_associated_nav_menu_items( $id, $kind, (string) ( get_term( $id )->taxonomy ?? '' ) ) )
		|| $wpdb->get_var( $wpdb->prepare( "SELECT ID FROM $wpdb->posts WHERE post_type = 'wp_navigation' AND ( post_content LIKE %s OR post_content LIKE %s ) LIMIT 1", "%\"id\":$id,%", "%\"id\":$id}%" ) );
}
