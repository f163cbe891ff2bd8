<?php
// Copies a database, and moves its addresses to another origin of the same length, which keeps serialized values whole.
$db = new mysqli( 'localhost', '', '', $input['source'], 0, $input['socket'] );
$db->set_charset( 'utf8mb4' );
$db->query( "SET sql_mode = ''" );
$db->query( "CREATE DATABASE {$input['target']}" );
foreach ( $db->query( 'SHOW TABLES' )->fetch_all() as list( $table ) ) {
	$columns = array_map(
		fn( $column ) => preg_match( '/text|char/', $column[1] ) ? "REPLACE(`$column[0]`, '{$input['from']}', '{$input['to']}')" : "`$column[0]`",
		$db->query( "SHOW COLUMNS FROM $table" )->fetch_all()
	);
	$db->query( "CREATE TABLE {$input['target']}.$table LIKE $table" );
	$db->query( "INSERT INTO {$input['target']}.$table SELECT " . implode( ',', $columns ) . " FROM $table" );
}
