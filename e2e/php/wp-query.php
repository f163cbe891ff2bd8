<?php
// For each set of `posts` arguments, the total and the ids that WP_Query gives.
$clause = fn( $term ) => array( 'taxonomy' => $term['taxonomy'], 'field' => isset( $term['id'] ) ? 'term_id' : 'slug', 'terms' => $term['id'] ?? $term['slug'] );
$local  = fn( $text ) => wp_date( 'Y-m-d H:i:s', date_create( $text, wp_timezone() )->getTimestamp() );
$judge  = function ( $given ) use ( $clause, $local ) {
	$size = $given['perPage'] ?? 10;
	$in   = $given['ids'] ?? null;
	$out  = $given['excludeIds'] ?? array();
	if ( isset( $given['sticky'] ) ) {
		$given['sticky'] ? $in = array_intersect( $in ?? get_option( 'sticky_posts' ), get_option( 'sticky_posts' ) ) : $out = array_merge( $out, get_option( 'sticky_posts' ) );
	}
	$dates = array();
	foreach ( array( 'after' => array( 'after', 'post_date' ), 'before' => array( 'before', 'post_date' ), 'modifiedAfter' => array( 'after', 'post_modified' ) ) as $name => list( $side, $column ) ) {
		isset( $given[ $name ] ) && $dates[] = array( $side => $local( $given[ $name ] ), 'column' => $column );
	}
	$order = $given['orderBy'] ?? '';
	$query = array(
		'fields'              => 'ids',
		'ignore_sticky_posts' => true,
		'post_type'           => $given['types'] ?? 'post',
		's'                   => $given['search'] ?? '',
		'author'              => $given['author'] ?? '',
		'post_parent'         => $given['parent'] ?? '',
		'post__in'            => null === $in ? array() : ( array_diff( $in, $out ) ?: array( 0 ) ),
		'post__not_in'        => $out,
		'date_query'          => $dates,
		'orderby'             => 'IDS' === $order ? 'post__in' : strtolower( $order ),
		'order'               => $given['order'] ?? 'DESC',
		'posts_per_page'      => -1,
		'tax_query'           => array_merge(
			isset( $given['terms'] ) ? array( array( 'relation' => 'ANY' === ( $given['match'] ?? '' ) ? 'OR' : 'AND' ) + array_map( $clause, $given['terms'] ) ) : array(),
			array_map( fn( $term ) => $clause( $term ) + array( 'operator' => 'NOT IN' ), $given['excludeTerms'] ?? array() )
		),
	);
	$ids = ( new WP_Query( $query ) )->posts;
	return array( count( $ids ), array_slice( $ids, ( $given['offset'] ?? 0 ) + ( ( $given['page'] ?? 1 ) - 1 ) * $size, $size ) );
};
return array_map( $judge, $input );
