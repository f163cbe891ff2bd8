<?php
// Adds a shop's products and a page builder's page to the sample site, where those plugins are active. Gives the pages to load.
wp_set_current_user( 1 );
$pictures = get_posts( array( 'post_type' => 'attachment', 'fields' => 'ids', 'order' => 'ASC', 'orderby' => 'ID' ) );
$links    = array( '/', '/the-first-frost/', '/packing-list/', '/welcome/' );

if ( class_exists( 'WooCommerce' ) ) {
	update_option( 'woocommerce_coming_soon', 'no' );
	foreach ( array( 'Flask', 'Compass', 'Gaiters', 'Lantern' ) as $index => $name ) {
		$product = new WC_Product_Simple();
		$product->set_props( array( 'name' => $name, 'regular_price' => 10 + $index, 'image_id' => $pictures[ $index ], 'short_description' => 'Light, strong and made to last a good many walks.' ) );
		$product->save();
	}
	array_push( $links, '/shop/', '/product/flask/' );
}

if ( did_action( 'elementor/loaded' ) ) {
	$node   = fn( $type, $settings, $inside = array(), $widget = null ) => array( 'id' => substr( md5( wp_json_encode( $settings ) . count( $inside ) ), 0, 7 ), 'elType' => $type, 'settings' => $settings, 'elements' => $inside ) + ( $widget ? array( 'widgetType' => $widget ) : array() );
	$widget = fn( $name, $settings ) => $node( 'widget', $settings, array(), $name );
	$box    = fn( $title ) => $widget( 'icon-box', array( 'title_text' => $title, 'description_text' => 'We know the paths, the weather and the best bench.' ) );
	$data   = array(
		$node(
			'container',
			array( 'background_background' => 'classic', 'background_color' => '#dfeee8', 'min_height' => array( 'unit' => 'px', 'size' => 360 ), 'flex_justify_content' => 'center' ),
			array(
				$widget( 'heading', array( 'title' => 'Guided walks in all weathers', 'header_size' => 'h1' ) ),
				$widget( 'text-editor', array( 'editor' => '<p>Small groups, slow mornings and a flask at the top. Choose a day and we will do the rest.</p>' ) ),
				$widget( 'button', array( 'text' => 'Book a walk' ) ),
			)
		),
		$node( 'container', array( 'flex_direction' => 'row' ), array_map( $box, array( 'Ridges', 'Rivers', 'Woods' ) ) ),
		$node( 'container', array(), array( $widget( 'accordion', array( 'tabs' => array( array( '_id' => 'a1', 'tab_title' => 'What if it rains?', 'tab_content' => 'We go.' ), array( '_id' => 'a2', 'tab_title' => 'May I bring a dog?', 'tab_content' => 'Yes.' ) ) ) ) ) ),
	);
	$meta   = array( '_elementor_edit_mode' => 'builder', '_elementor_template_type' => 'wp-page', '_elementor_version' => ELEMENTOR_VERSION, '_elementor_data' => wp_slash( wp_json_encode( $data ) ) );
	wp_insert_post( array( 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'Walks', 'post_name' => 'guided', 'meta_input' => $meta ) );
	// Its fonts would come from Google, which the benchmark cannot reach.
	update_option( 'elementor_google_font', '0' );
	$links[] = '/guided/';
}
update_option( 'show_avatars', 0 );
update_option( 'rewrite_rules', '' );
return $links;
