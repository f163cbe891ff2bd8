<?php
wp_set_current_user( 1 );
foreach ( get_posts( array( 'post_type' => array( 'post', 'page' ), 'post_status' => 'any', 'numberposts' => -1 ) ) as $post ) {
	wp_delete_post( $post->ID, true );
}
update_option( 'blogdescription', 'Walks, weather and what to pack' );
wp_update_user( array( 'ID' => 1, 'display_name' => 'The editors', 'user_nicename' => 'editors', 'description' => 'We walk, then we write it down.' ) );

$pictures = array_map( fn( $number ) => $add_picture( $number, 'Five ridges fading towards a low sun' ), range( 0, 4 ) );
$block    = fn( $name, $html, $attributes = '' ) => "<!-- wp:$name " . ltrim( "$attributes " ) . "-->\n$html\n<!-- /wp:$name -->\n\n";
$text     = fn( $words ) => $block( 'paragraph', "<p>$words</p>" );
$heading  = fn( $words ) => $block( 'heading', "<h2 class=\"wp-block-heading\">$words</h2>" );
$figure   = fn( $id, $caption ) => $block(
	'image',
	'<figure class="wp-block-image size-large"><img src="' . wp_get_attachment_image_url( $id, 'large' ) . "\" alt=\"Layered hills\" class=\"wp-image-$id\"/><figcaption class=\"wp-element-caption\">$caption</figcaption></figure>",
	"{\"id\":$id,\"sizeSlug\":\"large\"}"
);

$pages = array(
	'About'        => $text( 'Field Notes is the sample site that comes with Frontis. It lives in a real WordPress on your own machine: open its dashboard, publish a post, and it appears here.' ) . $figure( $pictures[1], 'The pictures are drawn when the site is installed.' ),
	'Packing list' => $text( 'Enough for a day on the hills in any season.' ) . $block( 'table', '<figure class="wp-block-table"><table><thead><tr><th>Item</th><th>Grams</th></tr></thead><tbody><tr><td>Rain shell</td><td>280</td></tr><tr><td>Map and compass</td><td>140</td></tr><tr><td>Flask of tea</td><td>820</td></tr></tbody></table></figure>' ),
);
foreach ( $pages as $title => $content ) {
	wp_insert_post( array( 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => $title, 'post_content' => $content ) );
}

$posts = array(
	array( 'Five ridges before breakfast', 'Walks', 'dawn,hills', 'Leave in the dark and the hills arrive one at a time, each paler than the last. By the time the sun clears the fifth, you have earned a second breakfast.' ),
	array( 'How to read a morning mist', 'Weather', 'dawn,cloud', 'Mist that lies in the valley promises a clear day. Mist that climbs the slope behind you promises nothing of the kind.' ),
	array( 'The long way round the reservoir', 'Walks', 'water', 'The short path takes an hour and shows you a dam. The long one takes four and shows you herons, a drowned wall and the best bench in the county.' ),
	array( 'What the evening light is for', 'Weather', 'dusk,hills', 'Low light finds every fold in the ground. Old field edges, lost tracks and the floors of vanished barns all come back for twenty minutes.' ),
	array( 'Boots & blisters: a truce', 'Kit', 'boots', 'Stop at the first warm spot on your heel. Two minutes with a strip of tape saves two days of walking like a heron.' ),
	array( 'A map that doesn\'t need charging', 'Kit', 'maps', 'Paper shows you the whole day at once, including the parts you had not thought to search for.' ),
	array( 'Counting the seconds after lightning', 'Weather', 'cloud', 'Three seconds to the kilometre. If the count is shrinking, the summit can wait for another day.' ),
	array( 'Following a stream to its start', 'Walks', 'water,hills', 'Every fork asks the same question, and the larger branch is not always the longer one. Ours ended in a patch of moss.' ),
	array( 'In praise of the flask', 'Kit', 'tea', 'It weighs as much as everything else in the bag, and nobody has ever wished that they had left it behind.' ),
	array( 'The wind has a timetable', 'Weather', 'hills', 'Up the valley by day and down it by night. Pitch the tent with that in mind and you will sleep through the change.' ),
	array( 'A walk with no view at all', 'Walks', 'cloud', 'Inside the cloud the world is ten paces wide. It turns out that there is a good deal to see in ten paces.' ),
	array( 'Getting lost on purpose', 'Walks', 'maps', 'Pick a wood with a road on every side, put the map away, and notice how soon you begin to pay attention.' ),
	array( 'The first frost', 'Weather', 'dawn', 'It settles in the hollows first, and draws a contour line across the meadow more exactly than any surveyor.' ),
);
foreach ( array_reverse( $posts, true ) as $index => list( $title, $category, $tags, $opening ) ) {
	$term = term_exists( $category, 'category' ) ?: wp_insert_term( $category, 'category' );
	$id   = wp_insert_post(
		array(
			'post_status'   => 'publish',
			'post_title'    => $title,
			'post_excerpt'  => $opening,
			'post_date'     => gmdate( 'Y-m-d 07:30:00', time() - ( 1 + $index * 6 ) * DAY_IN_SECONDS ),
			'post_category' => array( $term['term_id'] ),
			'tags_input'    => $tags,
			'post_content'  => $text( $opening ) . $heading( 'Before you go' )
				. $text( 'Tell someone your route, look at the forecast for the tops rather than the town, and check your bag against the <a href="' . home_url( '/packing-list/' ) . '">packing list</a>.' )
				. $block( 'quote', '<blockquote class="wp-block-quote">' . $text( 'Turning back is part of the route.' ) . '</blockquote>' )
				. $figure( $pictures[ ( $index + 2 ) % 5 ], 'Looking back along the way we came.' ),
		)
	);
	set_post_thumbnail( $id, $pictures[ $index % 5 ] );
}
$question = wp_insert_comment( array( 'comment_post_ID' => $id, 'comment_author' => 'A reader', 'comment_content' => 'How early is early?' ) );
wp_insert_comment( array( 'comment_post_ID' => $id, 'comment_parent' => $question, 'user_id' => 1, 'comment_author' => 'The editors', 'comment_content' => 'Ninety minutes before sunrise, with a torch.' ) );
