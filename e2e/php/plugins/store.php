<?php
// Behaves as WooCommerce's Store API does, as far as the shop reads it. `WOOCOMMERCE=<folder>` runs the same tests on the real one.
const STORE_CURRENCY = array( 'currency_code' => 'USD', 'currency_minor_unit' => 2, 'currency_prefix' => '$', 'currency_suffix' => '', 'currency_decimal_separator' => '.', 'currency_thousand_separator' => ',' );
const STORE_EMPTY    = array( 'items' => array(), 'coupon' => null, 'email' => '' );
const STORE_COUPONS  = array( 'spring' => 0.1, 'fifth' => 0.2 );
add_action( 'init', fn() => register_post_type( 'product', array( 'label' => 'Products', 'public' => true, 'show_in_rest' => true, 'has_archive' => 'shop', 'supports' => array( 'title', 'editor', 'excerpt', 'thumbnail' ) ) ) );

// What the tests do in the shop's dashboard. store-real.php has the same for the real one.
function shop_add( string $title, ?int $cents, array $more = array() ): int {
	$fields = array( 'post_type' => isset( $more['parent'] ) ? 'product_variation' : 'product', 'post_status' => 'publish', 'post_title' => $title, 'post_content' => "All about $title, and more.", 'post_parent' => $more['parent'] ?? 0, 'post_password' => $more['password'] ?? '' );
	return wp_insert_post( $fields + array( 'meta_input' => array( 'price' => $cents, 'is_sold_out' => $more['is_sold_out'] ?? false, 'visibility' => $more['visibility'] ?? 'visible' ) ) );
}
function shop_set_price( int $id, int $cents ): void {
	update_post_meta( $id, 'price', $cents );
}
function shop_set_up(): void {
	wp_insert_post( array( 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'Checkout', 'post_content' => '[woocommerce_checkout]' ) );
}
/** 20% on everything, shipping of 5.00 and a fee of 2.50, both before tax. Null switches all that off. */
function shop_set_tax( ?array $settings ): void {
	update_option( 'store_tax', $settings );
}
function shop_forget_carts(): void {
	global $wpdb;
	$wpdb->query( "DELETE FROM $wpdb->options WHERE option_name LIKE 'cart%'" );
}
function shop_last_buyer(): int {
	return (int) get_option( 'store_buyer' );
}

/** A price without tax, and with it. */
function store_prices( int $id ): array {
	$tax   = get_option( 'store_tax' );
	$price = (int) get_post( $id )->price;
	return ! $tax ? array( $price, $price ) : ( $tax['entered'] === 'incl' ? array( $price / 1.2, $price ) : array( $price, $price * 1.2 ) );
}

function store_product( int $id, string $place = 'shop' ): array {
	$post       = get_post( $id );
	$variations = get_posts( array( 'post_type' => 'product_variation', 'post_parent' => $id, 'order' => 'ASC', 'orderby' => 'ID' ) );
	$price      = (string) round( store_prices( $variations[0]->ID ?? $id )[ (int) ( 'incl' === ( get_option( 'store_tax' )[ $place ] ?? '' ) ) ] );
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

function store_products( WP_REST_Request $request ): WP_REST_Response {
	$wanted = array( 'catalog' => array( 'visible', 'catalog' ), 'search' => array( 'visible', 'search' ), 'hidden' => array( 'hidden' ) )[ $request['catalog_visibility'] ] ?? null;
	$posts  = get_posts( array( 'post_type' => 'variation' === $request['type'] ? 'product_variation' : 'product', 'numberposts' => -1, 'include' => wp_parse_id_list( $request['include'] ?? '' ) ) );
	$ids    = array_column( array_filter( $posts, fn( $post ) => ! $wanted || in_array( $post->visibility, $wanted, true ) ), 'ID' );
	return new WP_REST_Response( array_map( 'store_product', array_slice( $ids, 0, $request['per_page'] ?? 10 ) ), 200, array( 'X-WP-Total' => count( $ids ) ) );
}

function store_cart( array $cart ): array {
	$tax     = get_option( 'store_tax' );
	$rate    = $tax ? 0.2 : 0;
	$amounts = fn( string $name, $net, string $tax_name = '' ) => array( $name => (string) round( $net ), ( $tax_name ?: "{$name}_tax" ) => (string) round( $net * $rate ) );
	$items   = array();
	$sum     = 0;
	foreach ( $cart['items'] as $id => $quantity ) {
		$product = store_product( $id, 'cart' );
		$sum    += $net = store_prices( $id )[0] * $quantity;
		$items[] = array( 'key' => "key$id", 'name' => get_post( $product['parent'] ?: $id )->post_title, 'quantity' => $quantity, 'variation' => $product['parent'] ? array( array( 'attribute' => 'Size', 'value' => get_the_title( $id ) ) ) : array(), 'totals' => $amounts( 'line_subtotal', $net ) + STORE_CURRENCY ) + $product;
	}
	$discount = $sum * ( STORE_COUPONS[ $cart['coupon'] ] ?? 0 );
	$extras   = $tax && $items;
	$net      = $sum - $discount + ( $extras ? 750 : 0 );
	return array(
		'items'           => $items,
		'errors'          => array(),
		'billing_address' => array( 'email' => $cart['email'] ),
		'coupons'         => $discount ? array( array( 'code' => $cart['coupon'], 'totals' => $amounts( 'total_discount', $discount ) + STORE_CURRENCY ) ) : array(),
		'fees'            => $extras ? array( array( 'name' => 'Wrapping', 'totals' => $amounts( 'total', 250 ) + STORE_CURRENCY ) ) : array(),
		'totals'          => array(
			'total_price' => (string) round( $net * ( 1 + $rate ) ),
			'total_tax'   => (string) round( $net * $rate ),
			'tax_lines'   => $extras && 'itemized' === $tax['totals'] ? array( array( 'name' => 'VAT', 'price' => (string) round( $net * $rate ) ) ) : array(),
		) + ( $extras ? $amounts( 'total_shipping', 500 ) : array( 'total_shipping' => null, 'total_shipping_tax' => null ) ) + STORE_CURRENCY,
	);
}

/** Whose cart it is, and that cart. A guest's joins a member's in the first request after the sign-in, and replaces it in any later one. */
function store_session( ?string $token = null ): array {
	$named  = $token ? json_decode( base64_decode( explode( '.', $token )[1] ) )->user_id : strtok( $_COOKIE['wp_woocommerce_session_1'] ?? '', '|' );
	$member = $token ? 0 : get_current_user_id();
	$guest  = str_starts_with( (string) $named, 't_' ) ? get_option( "cart_$named" ) : null;
	if ( ! $member ) {
		return array( str_starts_with( (string) $named, 't_' ) ? $named : uniqid( 't_' ), $guest ?: STORE_EMPTY );
	}
	$is_first = delete_option( "store_signed_in_$member" );
	if ( $guest ) {
		$guest['items'] += $is_first ? get_option( "cart_$member", STORE_EMPTY )['items'] : array();
		update_option( "cart_$member", $guest );
		delete_option( "cart_$named" );
	}
	return array( (string) $member, get_option( "cart_$member", STORE_EMPTY ) );
}

function store_change( WP_REST_Request $request ) {
	$token                = $request->get_header( 'cart-token' );
	list( $owner, $cart ) = store_session( $token );
	$id                   = (int) ( $request['id'] ?? substr( (string) $request['key'], 3 ) );
	if ( 'GET' !== $request->get_method() && ! $token && ! wp_verify_nonce( $request->get_header( 'nonce' ), 'wc_store_api' ) ) {
		return new WP_Error( 'woocommerce_rest_missing_nonce', 'Missing the Nonce header.', array( 'status' => 401 ) );
	}
	if ( 'add-item' === $request['change'] && ! store_product( $id )['is_in_stock'] ) {
		return new WP_Error( 'woocommerce_rest_product_out_of_stock', 'You cannot add &quot;' . get_the_title( $id ) . '&quot; to the cart because the product is out of stock.', array( 'status' => 400 ) );
	}
	if ( 'apply-coupon' === $request['change'] && ! isset( STORE_COUPONS[ $request['code'] ] ) ) {
		return new WP_Error( 'woocommerce_rest_cart_coupon_error', 'That coupon does not exist.', array( 'status' => 400 ) );
	}
	match ( $request['change'] ) {
		'add-item' => $cart['items'][ $id ] = ( $cart['items'][ $id ] ?? 0 ) + $request['quantity'],
		'update-item', 'remove-item' => $cart['items'][ $id ] = (int) $request['quantity'],
		'apply-coupon', 'remove-coupon' => $cart['coupon'] = 'apply-coupon' === $request['change'] ? $request['code'] : null,
		'items' => $cart['items'] = array(),
		default => null,
	};
	if ( str_ends_with( $request->get_route(), '/checkout' ) ) {
		update_option( 'store_buyer', get_current_user_id() );
		$cart = array( 'email' => $request['billing_address']['email'] ) + STORE_EMPTY;
	}
	$cart['items'] = array_filter( $cart['items'] );
	update_option( "cart_$owner", $cart );
	if ( ! $token && $cart['items'] ) {
		setcookie( 'wp_woocommerce_session_1', "$owner|" . ( time() + 48 * HOUR_IN_SECONDS ), time() + 48 * HOUR_IN_SECONDS, '/' );
	}
	$headers = array( 'Nonce' => wp_create_nonce( 'wc_store_api' ), 'Cart-Token' => 'a.' . rtrim( base64_encode( wp_json_encode( array( 'user_id' => $owner ) ) ), '=' ) . '.b', 'Cache-Control' => 'no-store' );
	return new WP_REST_Response( 'items' === $request['change'] ? array() : store_cart( $cart ), 200, $headers );
}

add_action(
	'rest_api_init',
	function () {
		$open = array( 'methods' => 'GET, POST, DELETE', 'permission_callback' => '__return_true' );
		register_rest_route( 'wc/store/v1', '/products', array( 'callback' => 'store_products' ) + $open );
		register_rest_route( 'wc/store/v1', '/(?:checkout|cart(?:/(?P<change>[\w-]+))?)', array( 'callback' => 'store_change' ) + $open );
	}
);
add_action( 'wp_login', fn( $login, $user ) => update_option( "store_signed_in_$user->ID", 1 ), 10, 2 );
add_action( 'admin_init', fn() => wp_doing_ajax() && store_session() );
add_shortcode( 'woocommerce_checkout', fn() => '<ul class="woocommerce-checkout">' . implode( array_map( fn( $item ) => "<li>{$item['name']} × {$item['quantity']}</li>", store_cart( store_session()[1] )['items'] ) ) . '</ul>' );
add_action( 'wp_head', fn() => print '<meta name="generator" content="WooCommerce ' . get_option( 'store_version', '10.9.1' ) . '">' );
add_action(
	'template_redirect',
	function () {
		if ( is_page( 'checkout' ) ) {
			nocache_headers();
			store_session()[1]['items'] || ( wp_safe_redirect( home_url( '/cart/' ) ) && exit );
		}
	}
);
