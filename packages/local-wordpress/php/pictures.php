<?php
require_once ABSPATH . 'wp-admin/includes/image.php';

// Draws ridges under a sky, a different landscape for each number, and adds it to the media library.
$add_picture = function ( int $number, string $alt ): int {
	$palettes = array(
		array( 0xFFD9A0, 0xF08A6C, 0x2B2140 ),
		array( 0xE8F4F0, 0x8CC3CF, 0x123B45 ),
		array( 0xFBE7C6, 0xB9C98F, 0x20392B ),
		array( 0xF3C6D3, 0x6D6BB0, 0x171A3A ),
		array( 0xFFF1D0, 0xE7B260, 0x4A2A1C ),
	);
	list( $horizon, $sky, $ground ) = $palettes[ $number % count( $palettes ) ];
	$mix = function ( int $from, int $to, float $share ): int {
		$color = 0;
		foreach ( array( 16, 8, 0 ) as $shift ) {
			$color |= (int) ( ( $from >> $shift & 255 ) * ( 1 - $share ) + ( $to >> $shift & 255 ) * $share ) << $shift;
		}
		return $color;
	};
	mt_srand( $number );
	$image = imagecreatetruecolor( 1440, 810 );
	for ( $y = 0; $y < 810; $y++ ) {
		imageline( $image, 0, $y, 1440, $y, $mix( $sky, $horizon, min( 1, $y / 430 ) ) );
	}
	imagefilledellipse( $image, mt_rand( 250, 1200 ), mt_rand( 170, 290 ), 150, 150, $mix( $horizon, 0xFFFFFF, 0.7 ) );
	for ( $ridge = 1; $ridge <= 5; $ridge++ ) {
		$phase = mt_rand( 0, 2000 );
		$color = $mix( $mix( $horizon, $sky, 0.6 ), $ground, $ridge / 5 );
		for ( $x = 0; $x < 1440; $x++ ) {
			$at  = $x + $phase;
			$top = 300 + $ridge * 82 + 48 * sin( $at / 210 ) + 20 * sin( $at / 83 + $ridge ) + 5 * sin( $at / 29 );
			imageline( $image, $x, (int) $top, $x, 810, $color );
		}
	}
	$file = wp_upload_dir()['path'] . "/landscape-$number.jpg";
	imagejpeg( $image, $file, 88 );
	$id = wp_insert_attachment( array( 'post_title' => "Landscape $number", 'post_mime_type' => 'image/jpeg' ), $file );
	wp_update_attachment_metadata( $id, wp_generate_attachment_metadata( $id, $file ) );
	update_post_meta( $id, '_wp_attachment_image_alt', $alt );
	return $id;
};
