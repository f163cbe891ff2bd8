<?php
/** Filters and sorts a type's REST list by custom fields. Only those that the REST API shows can be named. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

add_action(
	'rest_api_init',
	function () {
		register_rest_route( 'frontis/v1', '/filters', array( 'methods' => 'GET', 'permission_callback' => '__return_true', 'args' => array( 'type' => array( 'type' => 'string', 'required' => true ) ), 'callback' => fn( $request ) => array_column( shown_fields( $request['type'] ), 'path' ) ) );
		foreach ( get_post_types( array( 'show_in_rest' => true ) ) as $type ) {
			add_filter( "rest_{$type}_query", fn( $args, $request ) => is_string( $request['frontis_fields'] ) ? array( 'frontis_fields' => array( $type, json_decode( $request['frontis_fields'], true ) ), 'has_password' => false ) + $args : $args, 10, 2 );
		}
	}
);
add_filter( 'posts_clauses', __NAMESPACE__ . '\apply_field_query', 20, 2 );

/** The ACF fields that are stored in one row each. A group's are stored under its name and their own. */
function stored_acf_fields( array $fields, array $path, string $prefix = '' ): array {
	$found = array();
	foreach ( $fields as $field ) {
		$own = array( ...$path, $field['name'] );
		if ( 'group' === $field['type'] ) {
			$found = array_merge( $found, stored_acf_fields( $field['sub_fields'], $own, "$prefix{$field['name']}_" ) );
		} elseif ( $field['name'] && acf_get_field_type_prop( $field['type'], 'show_in_rest' ) && empty( $field['sub_fields'] ) && empty( $field['load_terms'] ) && ! is_array( $field['default_value'] ?? null ) ) {
			$found[] = array( 'path' => $own, 'key' => $prefix . $field['name'], 'default' => (string) ( $field['default_value'] ?? '' ) );
		}
	}
	return $found;
}

function shown_fields( string $type ): array {
	if ( ! in_array( $type, get_post_types( array( 'show_in_rest' => true ) ), true ) ) {
		return array();
	}
	$found = array();
	$meta  = post_type_supports( $type, 'custom-fields' ) ? get_registered_meta_keys( 'post', $type ) + get_registered_meta_keys( 'post' ) : array();
	foreach ( $meta as $key => $args ) {
		$rest = (array) $args['show_in_rest'];
		// A callback, or a context, may keep the stored value from visitors.
		if ( $args['show_in_rest'] && $args['single'] && ! in_array( $args['type'], array( 'array', 'object' ), true ) && empty( $rest['prepare_callback'] ) && in_array( 'view', $rest['schema']['context'] ?? array( 'view' ), true ) ) {
			$found[] = array( 'path' => array( 'meta', $rest['name'] ?? $key ), 'key' => $key, 'default' => (string) ( $args['default'] ?? ( in_array( $args['type'], array( 'integer', 'number' ), true ) ? 0 : '' ) ) );
		}
	}
	foreach ( function_exists( 'acf_get_field_groups' ) && acf_get_setting( 'rest_api_enabled' ) ? acf_get_field_groups( array( 'post_type' => $type ) ) : array() as $group ) {
		$found = array_merge( $found, empty( $group['show_in_rest'] ) ? array() : stored_acf_fields( acf_get_fields( $group ) ?: array(), array( 'acf' ) ) );
	}
	return $found;
}

/** SQL for a field's text, for its value as it is compared, and for whether it is empty. Null if the REST API does not show it. */
function field_sql( array $shown, $place ): ?array {
	global $wpdb;
	$field = current( array_filter( $shown, fn( $one ) => is_array( $place ) && ( $place['path'] ?? null ) === $one['path'] ) );
	if ( ! $field ) {
		return null;
	}
	$text = $wpdb->prepare( "COALESCE((SELECT meta_value FROM $wpdb->postmeta WHERE post_id = $wpdb->posts.ID AND meta_key = %s ORDER BY meta_id LIMIT 1), %s)", $field['key'], $field['default'] );
	$kind = $place['kind'] ?? '';
	$date = "(SUBSTR(CONCAT(REPLACE(REPLACE(REPLACE(REPLACE($text, '-', ''), ':', ''), ' ', ''), 'T', ''), '000000'), 1, 14) + 0)";
	return array( $text, 'Date' === $kind ? $date : ( 'Text' === $kind ? "LOWER($text)" : "($text + 0)" ), "($text IN ('', 'a:0:{}'" . ( 'Relation' === $kind ? ", '0'" : '' ) . '))' );
}

function condition_sql( array $sql, array $condition ): string {
	global $wpdb;
	list( $text, $value, $is_empty ) = $sql;
	$values   = array_map( 'strval', array_filter( array_slice( (array) ( $condition['value'] ?? array() ), 0, 1000 ), 'is_scalar' ) );
	$operator = is_string( $condition['operator'] ?? null ) ? $condition['operator'] : '';
	$like     = fn( string $part ) => "LOWER($text) LIKE " . $wpdb->prepare( 'LOWER(%s)', '%' . $wpdb->esc_like( $part ) . '%' );
	// A list is stored serialized, with each item as a text or as a number after its index.
	$is    = fn( string $one ) => "LOWER($text) = " . $wpdb->prepare( 'LOWER(%s)', $one ) . " OR ($text LIKE " . $wpdb->prepare( '%s', 'a:%' ) . ' AND (' . $like( ":\"$one\";" ) . ( ctype_digit( $one ) ? " OR $text REGEXP '[{](i:[0-9]+;i:[0-9]+;)*i:[0-9]+;i:$one;'" : '' ) . '))';
	$any   = '(' . ( implode( ' OR ', array_map( $is, $values ) ) ?: '1 = 0' ) . ')';
	$signs = array( 'gt' => '>', 'gte' => '>=', 'lt' => '<', 'lte' => '<=' );
	if ( isset( $signs[ $operator ] ) ) {
		return is_numeric( $values[0] ?? '' ) ? "NOT $is_empty AND $value $signs[$operator] " . sprintf( '%F', $values[0] ) : '1 = 0';
	}
	return array( 'in' => $any, 'out' => "NOT $any", 'contains' => $like( $values[0] ?? '' ), 'empty' => $is_empty, 'filled' => "NOT $is_empty" )[ $operator ] ?? '1 = 0';
}

/** A query that names any other field finds nothing. */
function apply_field_query( array $clauses, \WP_Query $query ): array {
	global $wpdb;
	if ( ! is_array( $query->get( 'frontis_fields' ) ) ) {
		return $clauses;
	}
	list( $type, $asked ) = $query->get( 'frontis_fields' );
	$shown                = shown_fields( $type );
	foreach ( array_slice( (array) ( $asked['conditions'] ?? array() ), 0, 50 ) as $condition ) {
		$sql               = field_sql( $shown, $condition );
		$clauses['where'] .= ' AND (' . ( $sql ? condition_sql( $sql, $condition ) : '1 = 0' ) . ')';
	}
	if ( isset( $asked['sort'] ) ) {
		$sql                = field_sql( $shown, $asked['sort'] );
		$clauses['where']  .= $sql ? '' : ' AND 1 = 0';
		$clauses['orderby'] = ( $sql ? ( 'Boolean' === ( $asked['sort']['kind'] ?? '' ) ? '' : "$sql[2], " ) . $sql[1] . ( 'asc' === ( $asked['sort']['order'] ?? '' ) ? ' ASC, ' : ' DESC, ' ) : '' ) . "$wpdb->posts.ID DESC";
	}
	return $clauses;
}
