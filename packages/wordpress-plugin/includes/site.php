<?php
/** What any visitor sees of the site, and the REST API keeps to itself. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

/** Rises when the server can ask for more. */
const API_VERSION = 4;
/** These leave links, lists and heads alone. */
const HARMLESS_PLUGINS = array( 'contact-form-7', 'akismet', 'antispam-bee', 'advanced-custom-fields', 'advanced-custom-fields-pro', 'classic-editor', 'hello.php', 'sqlite-database-integration' );

add_action(
	'rest_api_init',
	function () {
		foreach ( array( 'site', 'menus', 'fields' ) as $route ) {
			register_rest_route( 'frontis/v1', "/$route", array( 'methods' => 'GET', 'permission_callback' => '__return_true', 'callback' => __NAMESPACE__ . "\\read_$route" ) );
		}
	}
);

function read_site(): array {
	$types   = array_filter( get_post_types( array( 'show_in_rest' => true ) ), 'is_post_type_viewable' );
	$folders = array_map( fn( $file ) => explode( '/', $file )[0], (array) get_option( 'active_plugins' ) );
	return array(
		'version'        => API_VERSION,
		'embedded'       => is_embedded(),
		'can_register'   => (bool) get_option( 'users_can_register' ),
		'language'       => get_bloginfo( 'language' ),
		'posts_per_page' => (int) get_option( 'posts_per_page' ),
		'show_on_front'  => get_option( 'show_on_front' ),
		'page_on_front'  => (int) get_option( 'page_on_front' ),
		'page_for_posts' => (int) get_option( 'page_for_posts' ),
		'global_styles'  => wp_get_global_stylesheet(),
		'viewable'       => array_merge( array_values( $types ), array_values( array_filter( get_taxonomies( array( 'show_in_rest' => true ) ), 'is_taxonomy_viewable' ) ) ),
		'searchable'     => array_values( array_intersect( $types, get_post_types( array( 'exclude_from_search' => false ) ) ) ),
		// Which plugins they are is nobody's business.
		'other_plugins'  => array_diff( $folders, HARMLESS_PLUGINS, array( basename( dirname( PLUGIN_FILE ) ) ) ) ? array( 'others' ) : array(),
	);
}

function kind_of_field( array $field ): array {
	return array_filter(
		array(
			'name'     => $field['name'],
			'type'     => $field['type'],
			'taxonomy' => 'taxonomy' === $field['type'] ? $field['taxonomy'] : null,
						'labels'   => isset( $field['choices'] ) ? array_map( fn( $value, $label ) => array( (string) $value, (string) $label ), array_keys( array_filter( $field['choices'], 'is_scalar' ) ), array_filter( $field['choices'], 'is_scalar' ) ) : null,
			'postTypes' => in_array( $field['type'], array( 'post_object', 'relationship' ), true ) ? array_values( (array) ( $field['post_type'] ?: array() ) ) : null,
			'fields'   => array_map( __NAMESPACE__ . '\kind_of_field', $field['sub_fields'] ?? array() ),
		)
	);
}

/** The kinds of the ACF fields that the REST API shows, for `frontis pull`. A name may have another kind on another type. */
function read_fields(): array {
	$groups = function_exists( 'acf_get_field_groups' ) ? array_filter( acf_get_field_groups(), fn( $group ) => ! empty( $group['show_in_rest'] ) ) : array();
	$places = fn( $group ) => array_column( array_filter( array_merge( array(), ...( $group['location'] ?: array() ) ), fn( $rule ) => '==' === $rule['operator'] && in_array( $rule['param'], array( 'post_type', 'taxonomy' ), true ) ), 'value' );
	return array_values( array_map( fn( $group ) => array( 'on' => $places( $group ), 'fields' => array_map( __NAMESPACE__ . '\kind_of_field', acf_get_fields( $group ) ?: array() ) ), $groups ) );
}
