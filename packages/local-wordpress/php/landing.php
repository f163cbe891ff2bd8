<?php
// A designed page, as an editor would put it together: a cover, a grid, coloured sections and a Query Loop.
$with = fn( $name, $attributes, $html = '' ) => '' === $html ? "<!-- wp:$name " . wp_json_encode( (object) $attributes ) . ' /-->' : $block( $name, $html, wp_json_encode( (object) $attributes ) );

$section = fn( $background, $html ) => $with(
	'group',
	array( 'align' => 'full', 'layout' => array( 'type' => 'constrained' ), 'style' => array( 'color' => array( 'background' => $background ), 'spacing' => array( 'margin' => array( 'top' => '0' ), 'padding' => array( 'top' => '4rem', 'right' => '2rem', 'bottom' => '4rem', 'left' => '2rem' ) ) ) ),
	"<div class=\"wp-block-group alignfull has-background\" style=\"background-color:$background;margin-top:0;padding-top:4rem;padding-right:2rem;padding-bottom:4rem;padding-left:2rem\">$html</div>"
);
$centred = fn( $words ) => $with( 'heading', array( 'textAlign' => 'center' ), "<h2 class=\"wp-block-heading has-text-align-center\">$words</h2>" );
$card    = fn( $title, $words ) => $with(
	'group',
	array( 'style' => array( 'border' => array( 'radius' => '12px' ), 'color' => array( 'background' => '#ffffff' ), 'spacing' => array( 'padding' => '1.75rem' ) ) ),
	'<div class="wp-block-group has-background" style="border-radius:12px;background-color:#ffffff;padding:1.75rem">' . $with( 'heading', array( 'level' => 3 ), "<h3 class=\"wp-block-heading\">$title</h3>" ) . $text( $words ) . '</div>'
);

$picture = wp_get_attachment_url( $pictures[3] );
$button  = $block( 'button', '<div class="wp-block-button"><a class="wp-block-button__link wp-element-button" href="' . home_url( '/packing-list/' ) . '">See what to pack</a></div>' );
$cover   = $with(
	'cover',
	array( 'url' => $picture, 'id' => $pictures[3], 'dimRatio' => 30, 'minHeight' => 440, 'align' => 'full', 'layout' => array( 'type' => 'constrained' ) ),
	'<div class="wp-block-cover alignfull" style="min-height:440px"><span aria-hidden="true" class="wp-block-cover__background has-background-dim-30 has-background-dim"></span>'
	. "<img class=\"wp-block-cover__image-background wp-image-$pictures[3]\" alt=\"\" src=\"$picture\" data-object-fit=\"cover\"/><div class=\"wp-block-cover__inner-container\">"
	. $with( 'paragraph', array( 'align' => 'center', 'fontSize' => 'xx-large' ), '<p class="has-text-align-center has-xx-large-font-size">Go early, and come back slowly</p>' )
	. $with( 'buttons', array( 'layout' => array( 'type' => 'flex', 'justifyContent' => 'center' ) ), "<div class=\"wp-block-buttons\">$button</div>" )
	. '</div></div>'
);
$cards   = $with(
	'group',
	array( 'align' => 'wide', 'layout' => array( 'type' => 'grid', 'minimumColumnWidth' => '20rem' ) ),
	'<div class="wp-block-group alignwide">' . $card( 'Walks', 'Routes that fit into a morning, and a few that refuse to.' ) . $card( 'Weather', 'What the sky is about to do, read without a screen.' ) . $card( 'Kit', 'The few things that earn their weight.' ) . '</div>'
);
$latest  = $with(
	'query',
	array( 'queryId' => 1, 'align' => 'wide', 'query' => array( 'perPage' => 3, 'postType' => 'post', 'inherit' => false ) ),
	'<div class="wp-block-query alignwide">' . $with( 'post-template', array( 'layout' => array( 'type' => 'grid', 'columnCount' => 3 ) ), $with( 'post-featured-image', array( 'aspectRatio' => '3/2' ) ) . $with( 'post-title', array( 'level' => 3, 'isLink' => true, 'fontSize' => 'large' ) ) ) . '</div>'
);

wp_insert_post(
	wp_slash(
		array(
			'post_type'    => 'page',
			'post_status'  => 'publish',
			'post_title'   => 'Welcome',
			'post_content' => $cover . $section( '#e9efe4', $centred( 'What we write about' ) . $cards ) . $section( '#fbf3e4', $centred( 'The latest notes' ) . $latest ),
		)
	)
);
