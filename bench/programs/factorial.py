import sys


def main():
    n = 5000
    product = 1
    while n:
        product = product * n
        n = n - 1
    print(f"n = {n}\nproduct = {product}")


getattr(sys, "set_int_max_str_digits", lambda _: None)(0)
main()
