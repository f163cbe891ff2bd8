<?php
// What the tests do in the shop's dashboard, for the real WooCommerce. store.php says what each function is for.
function shop_add( string $title, ?int $cents, array $more = array() ): int {
	$product = isset( $more['parent'] ) ? new WC_Product_Variation() : ( null === $cents ? new WC_Product_Variable() : new WC_Product_Simple() );
	$product->set_props( array( 'name' => $title, 'description' => "All about $title, and more.", 'regular_price' => $cents ? $cents / 100 : '', 'stock_status' => empty( $more['is_sold_out'] ) ? 'instock' : 'outofstock', 'catalog_visibility' => $more['visibility'] ?? 'visible', 'post_password' => $more['password'] ?? '' ) );
	if ( isset( $more['parent'] ) ) {
		$product->set_props( array( 'parent_id' => $more['parent'], 'attributes' => array( 'size' => $title ) ) );
	} elseif ( null === $cents ) {
		$size = new WC_Product_Attribute();
		$size->set_name( 'Size' );
		$size->set_options( array( 'Small', 'Large' ) );
		$size->set_variation( true );
		$product->set_attributes( array( $size ) );
	}
	return $product->save();
}
function shop_set_price( int $id, int $cents ): void {
	$product = wc_get_product( $id );
	$product->set_regular_price( $cents / 100 );
	$product->save();
}
function shop_set_up(): void {
	update_option( 'woocommerce_coming_soon', 'no' );
	update_option( 'woocommerce_cod_settings', array( 'enabled' => 'yes' ) );
	wp_delete_post( wc_get_page_id( 'cart' ), true );
	foreach ( array( 'spring' => 10, 'fifth' => 20 ) as $code => $amount ) {
		$coupon = new WC_Coupon();
		$coupon->set_props( compact( 'code', 'amount' ) + array( 'discount_type' => 'percent' ) );
		$coupon->save();
	}
	WC_Tax::_insert_tax_rate( array( 'tax_rate' => 20, 'tax_rate_name' => 'VAT', 'tax_rate_priority' => 1, 'tax_rate_shipping' => 1 ) );
	update_option( 'woocommerce_flat_rate_' . ( new WC_Shipping_Zone( 0 ) )->add_shipping_method( 'flat_rate' ) . '_settings', array( 'title' => 'Post', 'cost' => 5, 'tax_status' => 'taxable' ) );
	shop_set_tax( null );
}
function shop_set_tax( ?array $settings ): void {
	$options = array( 'calc_taxes' => $settings ? 'yes' : 'no', 'ship_to_countries' => $settings ? '' : 'disabled', 'prices_include_tax' => 'incl' === ( $settings['entered'] ?? '' ) ? 'yes' : 'no', 'tax_display_shop' => $settings['shop'] ?? 'excl', 'tax_display_cart' => $settings['cart'] ?? 'excl', 'tax_total_display' => $settings['totals'] ?? 'single' );
	foreach ( $options as $name => $value ) {
		update_option( "woocommerce_$name", $value );
	}
}
function shop_forget_carts(): void {
	global $wpdb;
	$wpdb->query( "DELETE FROM {$wpdb->prefix}woocommerce_sessions" );
}
function shop_last_buyer(): int {
	return wc_get_orders( array( 'limit' => 1, 'orderby' => 'ID', 'status' => 'processing' ) )[0]->get_customer_id();
}
add_action( 'woocommerce_cart_calculate_fees', fn( $cart ) => wc_tax_enabled() && $cart->add_fee( 'Wrapping', 2.5, true ) );
// A session is renewed with each request, where a shop waits for a day.
add_filter( 'wc_session_expiring', fn() => 1 );
