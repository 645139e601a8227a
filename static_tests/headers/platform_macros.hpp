// Macros that platforms leave lying about, under names that a library might have used.
#pragma once

// Qt
#define emit 0 expanded
#define slots 0 expanded
#define signals 0 expanded
#define forever 0 expanded
#define foreach(...) 0 expanded

// The C and POSIX headers
#define I 0 expanded
#define complex 0 expanded
#define imaginary 0 expanded
#define linux 0 expanded
#define unix 0 expanded
#define sun 0 expanded
#define major(...) 0 expanded
#define minor(...) 0 expanded
#define B0 0 expanded
#define B50 0 expanded
#define B110 0 expanded
#define CS8 0 expanded
#define ECHO 0 expanded
#define si_value 0 expanded
#define sa_handler 0 expanded
#define st_mtime 0 expanded
#define h_addr 0 expanded

// Windows
#define min(...) 0 expanded
#define max(...) 0 expanded
#define near 0 expanded
#define far 0 expanded
#define small 0 expanded
#define hyper 0 expanded
#define pascal 0 expanded
#define cdecl 0 expanded
#define interface 0 expanded
#define IN 0 expanded
#define OUT 0 expanded
#define OPTIONAL 0 expanded
#define CONST 0 expanded
#define VOID 0 expanded
#define DELETE 0 expanded
#define ERROR 0 expanded
#define THIS 0 expanded
#define PURE 0 expanded
#define Yield(...) 0 expanded
#define GetObject 0 expanded

// X11
#define None 0 expanded
#define Bool 0 expanded
#define Status 0 expanded
#define True 0 expanded
#define False 0 expanded
#define Success 0 expanded
#define Always 0 expanded
#define Above 0 expanded
#define Below 0 expanded
#define Opposite 0 expanded
#define Complex 0 expanded
#define Convex 0 expanded
#define Unsorted 0 expanded
#define Expose 0 expanded
#define CurrentTime 0 expanded
#define Min(...) 0 expanded
#define Max(...) 0 expanded

// Apple
#define nil 0 expanded
#define Nil 0 expanded
#define YES 0 expanded
#define NO 0 expanded
#define check(...) 0 expanded
#define verify(...) 0 expanded
#define require(...) 0 expanded

// Arduino
#define abs(...) 0 expanded
#define round(...) 0 expanded
#define sq(...) 0 expanded
#define constrain(...) 0 expanded
#define bit(...) 0 expanded
#define word(...) 0 expanded
#define radians(...) 0 expanded
#define degrees(...) 0 expanded
#define interrupts(...) 0 expanded
#define F(...) 0 expanded
#define B1 0 expanded
#define B10 0 expanded
#define B11 0 expanded
#define PI 0 expanded
#define HIGH 0 expanded
#define LOW 0 expanded
#define INPUT 0 expanded
#define OUTPUT 0 expanded
#define DEFAULT 0 expanded
#define DEC 0 expanded
#define HEX 0 expanded
#define SP 0 expanded
#define PS 0 expanded
