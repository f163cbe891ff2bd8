<?php
// Behaves as WooCommerce's Store API does, as far as the shop reads it. A product's price and stock are in its meta.
const STORE_CURRENCY = array( 'currency_code' => 'USD', 'currency_minor_unit' => 2, 'currency_prefix' => '$', 'currency_suffix' => '', 'currency_decimal_separator' => '.', 'currency_thousand_separator' => ',' );

add_action( 'init', fn() => register_post_type( 'product', array( 'label' => 'Products', 'public' => true, 'show_in_rest' => true, 'has_archive' => 'shop', 'supports' => array( 'title', 'editor', 'excerpt', 'thumbnail' ) ) ) );

function store_product( int $id ): array {
	$post       = get_post( $id );
	$variations = get_posts( array( 'post_type' => 'product_variation', 'post_parent' => $id, 'order' => 'ASC', 'orderby' => 'ID' ) );
	$price      = (string) ( $post->price ?: $variations[0]->price );
	return array(
		'id'                  => $id,
		'parent'              => $post->post_parent,
		'type'                => $variations ? 'variable' : ( $post->post_parent ? 'variation' : 'simple' ),
		'sku'                 => "SKU$id",
		'permalink'           => get_permalink( $post->post_parent ?: $id ),
		'is_in_stock'         => ! $post->is_sold_out,
		'is_purchasable'      => true,
		'low_stock_remaining' => null,
		'prices'              => array( 'price' => $price, 'regular_price' => $price, 'price_range' => $variations ? array( 'min_amount' => $price, 'max_amount' => end( $variations )->price ) : null ) + STORE_CURRENCY,
		'images'              => has_post_thumbnail( $id ) ? array( array( 'id' => get_post_thumbnail_id( $id ) ) ) : array(),
		'attributes'          => $variations ? array( array( 'name' => 'Size', 'has_variations' => true, 'terms' => array_map( fn( $one ) => array( 'name' => $one->post_title, 'slug' => $one->post_title ), $variations ) ) ) : array(),
		'variations'          => array_map( fn( $one ) => array( 'id' => $one->ID, 'attributes' => array( array( 'name' => 'Size', 'value' => $one->post_title ) ) ), $variations ),
	);
}

function store_cart( array $cart ): array {
	$items = array();
	foreach ( $cart['items'] as $id => $quantity ) {
		$product = store_product( $id );
		$items[] = array( 'key' => "key$id", 'name' => get_the_title( $product['parent'] ?: $id ), 'quantity' => $quantity, 'variation' => $product['parent'] ? array( array( 'attribute' => 'Size', 'value' => get_the_title( $id ) ) ) : array(), 'totals' => array( 'line_subtotal' => (string) ( $product['prices']['price'] * $quantity ), 'line_subtotal_tax' => '0' ) + STORE_CURRENCY ) + $product;
	}
	$sum      = array_sum( array_map( fn( $item ) => $item['totals']['line_subtotal'], $items ) );
	$discount = $cart['coupon'] ? $sum / 10 : 0;
	return array( 'items' => $items, 'errors' => array(), 'coupons' => $discount ? array( array( 'code' => 'spring', 'totals' => array( 'total_discount' => (string) $discount ) + STORE_CURRENCY ) ) : array(), 'totals' => array( 'total_price' => (string) ( $sum - $discount ), 'total_shipping' => null ) + STORE_CURRENCY );
}

// A token that has run out gets a new, empty cart, with no word of that. A cart that is used without a token is kept by a cookie.
function store_change( WP_REST_Request $request ) {
	$token = $request->get_header( 'cart-token' );
	$owner = json_decode( base64_decode( explode( '.', "$token." )[1] ) )->user_id ?? strtok( $_COOKIE['wp_woocommerce_session_1'] ?? '', '|' );
	$owner = get_option( "cart_$owner" ) ? $owner : uniqid( 't_' );
	$cart  = get_option( "cart_$owner", array( 'items' => array(), 'coupon' => false ) );
	$id    = (int) ( $request['id'] ?? substr( (string) $request['key'], 3 ) );
	if ( 'add-item' === $request['change'] && ! store_product( $id )['is_in_stock'] ) {
		return new WP_Error( 'woocommerce_rest_product_out_of_stock', 'You cannot add &quot;' . get_the_title( $id ) . '&quot; to the cart because the product is out of stock.', array( 'status' => 400 ) );
	}
	if ( 'apply-coupon' === $request['change'] && 'spring' !== $request['code'] ) {
		return new WP_Error( 'woocommerce_rest_cart_coupon_error', 'That coupon does not exist.', array( 'status' => 400 ) );
	}
	match ( $request['change'] ) {
		'add-item' => $cart['items'][ $id ] = ( $cart['items'][ $id ] ?? 0 ) + $request['quantity'],
		'update-item', 'remove-item' => $cart['items'][ $id ] = (int) $request['quantity'],
		'apply-coupon', 'remove-coupon' => $cart['coupon'] = 'apply-coupon' === $request['change'],
		default => null,
	};
	$cart['items'] = array_filter( $cart['items'] );
	update_option( "cart_$owner", $cart );
	if ( ! $token && $cart['items'] ) {
		setcookie( 'wp_woocommerce_session_1', "$owner|signed" );
	}
	return new WP_REST_Response( store_cart( $cart ), 200, array( 'Nonce' => 'once', 'Cart-Token' => 'a.' . rtrim( base64_encode( wp_json_encode( array( 'user_id' => $owner ) ) ), '=' ) . '.b' ) );
}

add_action(
	'rest_api_init',
	function () {
		$open = array( 'methods' => 'GET, POST', 'permission_callback' => '__return_true' );
		register_rest_route( 'wc/store/v1', '/products', array( 'callback' => fn( $request ) => array_map( 'store_product', wp_parse_id_list( $request['include'] ) ) ) + $open );
		register_rest_route( 'wc/store/v1', '/cart(?:/(?P<change>[\w-]+))?', array( 'callback' => 'store_change' ) + $open );
	}
);
