<?php
// Custom types, and the slugs that trip up a front end.
wp_set_current_user( 1 );
$day = 0;
$add = function ( $type, $title, $more = array() ) use ( &$day ) {
	return wp_insert_post( $more + array( 'post_type' => $type, 'post_status' => 'publish', 'post_title' => $title, 'post_content' => "About $title.", 'post_date' => gmdate( 'Y-m-d H:i:s', 1600000000 + 86400 * 9 * $day++ ) ) );
};
$fiction = wp_insert_term( 'Fiction', 'acme_genre' )['term_id'];
$crime   = wp_insert_term( 'Crime', 'acme_genre', array( 'parent' => $fiction ) )['term_id'];
for ( $number = 1; $number <= 14; $number++ ) {
	wp_set_object_terms( $add( 'acme_book', "Template book $number" ), $number % 2 ? $fiction : $crime, 'acme_genre' );
	if ( $number <= 4 ) {
		wp_set_object_terms( $film = $add( 'acme_film', "Film $number", array( 'post_parent' => 3 === $number ? $film : 0 ) ), $crime, 'acme_genre' );
	}
}
foreach ( array( 'North', 'South' ) as $parent ) {
	$add( 'page', 'Team', array( 'post_parent' => $add( 'page', $parent ) ) );
}
foreach ( array( '日本語のページ', 'Party 🎉', '12345', 'tag' ) as $title ) {
	$add( 'post', $title );
}
$add( 'page', 'Привет' );
$add( 'post', 'New Year', array( 'post_date' => '2019-01-01 00:00:00' ) );
$add( 'post', 'Old Year', array( 'post_date' => '2018-12-31 23:59:59' ) );
$add( 'post', 'Hidden away', array( 'post_status' => 'private' ) );
stick_post( $add( 'post', 'Stuck too' ) );
wp_update_post( array( 'ID' => $add( 'post', 'First name' ), 'post_name' => 'second-name' ) );
