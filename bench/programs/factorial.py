import sys


def main():
    rounds = 200
    while rounds:
        n = 5000
        product = 1
        while n:
            product = product * n
            n = n - 1
        rounds = rounds - 1
    print(f"rounds = {rounds}\nn = {n}\nproduct = {product}")


getattr(sys, "set_int_max_str_digits", lambda _: None)(0)
main()
