<?php
// Enough of everything for archives to have pages. It stands in for WordPress's theme test content, with its two page ids.
wp_set_current_user( 1 );
$authors = array( 1, wp_insert_user( array( 'user_login' => 'second', 'user_pass' => 'x', 'role' => 'author' ) ) );
foreach ( array( 701 => 'Front Page', 703 => 'A Blog Page' ) as $id => $title ) {
	wp_insert_post( array( 'import_id' => $id, 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => $title, 'post_content' => "This is $title." ) );
}
$categories = array();
for ( $number = 0; $number < $input['terms']; $number++ ) {
	$categories[] = wp_insert_term( "Topic $number", 'category', array( 'parent' => $number % 3 ? end( $categories ) : 0 ) )['term_id'];
}
for ( $number = 0, $parent = 0; $number < $input['pages']; $number++ ) {
	$parent = wp_insert_post( array( 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => "Level $number", 'post_content' => "Level $number.", 'post_parent' => $number % 3 ? $parent : 0, 'post_date' => gmdate( 'Y-m-d H:i:s', 1200000000 + 86400 * $number ) ) );
}
for ( $number = 0; $number < $input['posts']; $number++ ) {
	$id = wp_insert_post(
		array(
			'post_status'   => 'publish',
			'post_title'    => ( $number % 3 ? 'Note' : 'Template' ) . " $number",
			'post_content'  => 5 === $number ? 'One<!--nextpage-->Two' : "The text of number $number.",
			'post_password' => 7 === $number ? 'secret' : '',
			'post_author'   => $authors[ $number % 2 ],
			'post_date'     => gmdate( 'Y-m-d H:i:s', 1325419200 + 86400 * 11 * $number ),
			'post_category' => array( $categories[ $number % count( $categories ) ], $categories[ $number % 2 ] ),
			'tags_input'    => array( $number % 2 ? 'image' : 'text', 'Label ' . $number % ( 2 * $input['terms'] ) ),
		)
	);
	if ( 4 === $number ) {
		stick_post( $id );
	}
}
