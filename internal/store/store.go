// Package store opens the database, SQLite or PostgreSQL, and runs transactions on it.
// Queries are written once, in the SQL that both understand, with $1 placeholders.
package store

import (
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	_ "modernc.org/sqlite" // Registers the driver.
)

const (
	sqliteReaders       = 4
	postgresConnections = 16
)

// DB is an open database.
type DB struct {
	// SQLite takes one writer at a time, so its writer is a single connection
	// and readers have a pool of their own. On PostgreSQL both are one pool.
	writer, reader *sql.DB
	postgres       bool
}

// IsPostgres reports whether source is a PostgreSQL URL and not a path.
func IsPostgres(source string) bool {
	return strings.HasPrefix(source, "postgres://") || strings.HasPrefix(source, "postgresql://")
}

// Open opens a postgres:// URL or a SQLite file, which it creates if need be.
// Errors never repeat a URL, since it may hold a password.
func Open(source string) (*DB, error) {
	switch {
	case IsPostgres(source):
		return openPostgres(source)
	case source == "" || strings.Contains(source, "://"):
		return nil, errors.New("the database must be a file's path or a postgres:// URL")
	default:
		return openSQLite(source)
	}
}

func openPostgres(source string) (*DB, error) {
	config, err := pgx.ParseConfig(source)
	if err != nil {
		return nil, errors.New("the database URL cannot be read; write it as postgres://user:password@host:5432/name")
	}
	if config.ConnectTimeout == 0 {
		config.ConnectTimeout = 10 * time.Second
	}
	pool := stdlib.OpenDB(*config)
	pool.SetMaxOpenConns(postgresConnections)
	pool.SetMaxIdleConns(postgresConnections)
	pool.SetConnMaxIdleTime(time.Minute)
	return &DB{writer: pool, reader: pool, postgres: true}, nil
}

func openSQLite(path string) (*DB, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, fmt.Errorf("database: %w", err)
	}
	// The file holds diets, so only its owner may read it. An existing file is not
	// opened here: closing it would drop the locks that this process holds on it.
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if err == nil {
		err = file.Close()
	}
	if err != nil && !errors.Is(err, os.ErrExist) {
		return nil, fmt.Errorf("database: %w", err)
	}

	name := "file:" + (&url.URL{Path: filepath.ToSlash(path)}).EscapedPath() + "?_pragma=busy_timeout(10000)"
	// A commit reaches the disk before it returns, and deleted rows are overwritten.
	writer, err := sql.Open("sqlite", name+"&_txlock=immediate&_pragma=journal_mode(WAL)"+
		"&_pragma=synchronous(FULL)&_pragma=foreign_keys(ON)&_pragma=secure_delete(ON)")
	if err != nil {
		return nil, fmt.Errorf("database %s: %w", path, err)
	}
	reader, err := sql.Open("sqlite", name+"&_pragma=query_only(ON)")
	if err != nil {
		return nil, errors.Join(fmt.Errorf("database %s: %w", path, err), writer.Close())
	}
	writer.SetMaxOpenConns(1)
	reader.SetMaxOpenConns(sqliteReaders)
	reader.SetMaxIdleConns(sqliteReaders)
	return &DB{writer: writer, reader: reader}, nil
}

// Postgres reports whether the database is PostgreSQL.
func (db *DB) Postgres() bool { return db.postgres }

// Pool returns the pool that may write, for libraries that run their own SQL.
func (db *DB) Pool() *sql.DB { return db.writer }

// Close closes the database.
func (db *DB) Close() error { return errors.Join(db.reader.Close(), db.writer.Close()) }
