<?php
// Every link that the site gives out, and some that it only nearly does.
global $wp_rewrite;
$given = array( home_url( '/' ), get_search_link( 'template' ), home_url( '/?s=template' ), home_url( '/?s=no+such+words' ), home_url( '/?post_type=acme_book&s=book' ) );
$near  = array( '/nothing-here/', '/?p=999999', '/?cat=99999', '/category/nothing/', '/1999/', '/2012/13/', '/?m=201201', '/?author=2', '/?author=99', '/?cat=1', '/?tag=image', '/first-name/', '/second-na', '/team/', '/?s=', '/?utm_source=x', '/page/1/', '/?paged=2', '/?post_type=acme_book', '/?shelf=crime', '/?pagename=north/team', '/admin' );
$near  = array_map( 'home_url', $near );
$page  = fn( $link, $number ) => $wp_rewrite->using_permalinks() && ! strpos( $link, '?' )
	? user_trailingslashit( trailingslashit( home_url( '/' ) === $link ? home_url( $wp_rewrite->root ) : $link ) . "$wp_rewrite->pagination_base/$number", 'paged' )
	: add_query_arg( 'paged', $number, $link );
$archive = function ( $link, $size ) use ( &$given, &$near, $page ) {
	$pages   = (int) ceil( $size / get_option( 'posts_per_page' ) );
	$given[] = $link;
	for ( $number = 2; $number <= $pages; $number++ ) {
		$given[] = $page( $link, $number );
	}
	if ( $pages > 1 ) {
		$near[] = $page( $link, $pages + 1 );
	}
};

$periods = array();
foreach ( get_posts( array( 'post_type' => get_post_types( array( 'public' => true ) ), 'post_status' => array( 'publish', 'inherit', 'draft', 'future', 'private' ), 'numberposts' => -1, 'orderby' => 'ID' ) ) as $index => $post ) {
	$link = get_permalink( $post );
	if ( ! is_post_publicly_viewable( $post ) ) {
		array_push( $near, $link, home_url( "/$post->post_name/" ) );
		continue;
	}
	$given[] = $link;
	if ( strpos( $post->post_content, '<!--nextpage-->' ) ) {
		foreach ( array( 2, 9 ) as $part ) {
			$near[] = strpos( $link, '?' ) ? "$link&page=$part" : user_trailingslashit( trailingslashit( $link ) . $part );
		}
	}
	if ( 'post' === $post->post_type ) {
		list( $year, $month, $day ) = explode( '-', substr( $post->post_date, 0, 10 ) );
		array_push( $periods, get_year_link( $year ), get_month_link( $year, $month ), ...( $index % 9 ? array() : array( get_day_link( $year, $month, $day ) ) ) );
	}
	$misses = array( home_url( "/?p=$post->ID" ), untrailingslashit( $link ), "$link/", add_query_arg( 'fbclid', 'x', $link ), home_url( '/' ) . strtoupper( substr( $link, strlen( home_url( '/' ) ) ) ), $page( $link, 2 ), home_url( "/x/$post->post_name/" ), substr( untrailingslashit( $link ), 0, -2 ) );
	if ( 0 === $index % 3 ) {
		$near[] = $misses[ $index / 3 % count( $misses ) ];
	}
}
foreach ( array_count_values( $periods ) as $link => $size ) {
	$archive( $link, $size );
}
foreach ( get_terms( array( 'taxonomy' => get_taxonomies( array( 'public' => true ) ), 'hide_empty' => false ) ) as $index => $term ) {
	$size = ( new WP_Query( array( 'post_type' => 'any', 'fields' => 'ids', 'tax_query' => array( array( 'taxonomy' => $term->taxonomy, 'terms' => $term->term_id ) ) ) ) )->found_posts;
	if ( $size ) {
		$archive( get_term_link( $term ), $size );
	}
	if ( 0 === $index % 16 ) {
		$near[] = $index % 32 ? untrailingslashit( get_term_link( $term ) ) : $page( get_term_link( $term ), 2 );
	}
}
foreach ( get_users() as $user ) {
	$archive( get_author_posts_url( $user->ID ), count_user_posts( $user->ID, 'post', true ) );
}
foreach ( array( 'post', 'acme_book', 'acme_film' ) as $type ) {
	$archive( 'post' === $type && 'posts' === get_option( 'show_on_front' ) ? home_url( '/' ) : get_post_type_archive_link( $type ), wp_count_posts( $type )->publish );
}
$archive( home_url( '/?s=template' ), 20 );
return array( 'given' => array_values( array_unique( array_filter( $given ) ) ), 'near' => array_values( array_unique( $near ) ) );
